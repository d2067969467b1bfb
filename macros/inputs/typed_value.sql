{# A column as text. The reader gives a typed cell's original beside it, and an id held as a number is 1234, not 1234.0. #}
{% macro text_of(layout, header, kind='text') %}
    {% set type, held = abcd.types().text, layout.types.get(header) %}
    {% set cell = 'null' if header is none else abcd.quoted(header ~ '__raw' if layout.file and header ~ '__raw' in layout.types else header) %}
    {% set text = 'cast(' ~ cell ~ ' as ' ~ type ~ ')' %}
    {% if layout.file or kind in ['amount', 'price', 'multiple'] or held not in ['text', 'number', 'float'] %}
        {{ return(text) }}
    {% elif held == 'text' %}
        {{ return(abcd.uncollated(text)) }}
    {% endif %}
    {% set whole = abcd.try_decimal(cell, 'whole', true) %}
    {{ return('case when ' ~ cell ~ ' = ' ~ whole ~ ' then cast(' ~ whole ~ ' as ' ~ type ~ ') else ' ~ text ~ ' end') }}
{% endmacro %}


{# One of our columns as its kind, from its __value and its __text. It is null where it cannot be read. #}
{% macro typed_value(layout, name) -%}
    {%- set kind, held = layout.contract[name].kind, layout.types[layout.found[name][0]] -%}
    {%- set value, text = name ~ '__value', name ~ '__text' -%}
    {%- if kind in ['text', 'note'] -%}
        {{ text }}
    {%- elif kind == 'flag' -%}
        {{ abcd.flag_value(text) }}
    {%- elif kind != 'date' -%}
        {{ abcd.try_decimal(value, kind, held in ['number', 'float']) }}
    {%- elif held == 'moment' -%}
        {{ abcd.date_in_zone(value, layout.reading.time_zone) }}
    {%- elif held == 'date' or layout.file -%}
        cast({{ value }} as date)
    {%- elif name == 'period' -%}
        {{ abcd.table_period(text, 'year__text' if 'year' in layout.found else none, layout.is_weekly, layout.reading) }}
    {%- else -%}
        {{ abcd.table_date(text, layout.reading) }}
    {%- endif -%}
{%- endmacro %}


{# What one unit of a row's currency is worth, or null if abcd_exchange_rates lacks it. #}
{% macro rate_of(currency, rates) -%}
    case upper({{ abcd.trimmed(currency) }})
        {%- for code, rate in rates.items() %}
            when {{ abcd.literal(code) }} then cast({{ abcd.literal(rate) }} as {{ abcd.types().rate }})
        {%- endfor %}
        end
{%- endmacro %}


{% macro meets_all(conditions) -%}
    {%- for condition in conditions -%}
    {{ ' and ' if not loop.first }}{{ abcd.filter_key('cell_' ~ condition.slot) }} {{ 'not in' if condition.is_negated else 'in' }} (
        {%- for text in condition.texts %}
            {{ abcd.filter_key(abcd.literal(text)) }}{{ ',' if not loop.last }}
        {%- endfor %}
        )
    {%- endfor -%}
{%- endmacro %}


{# abcd_filter compares text as names are grouped. A blank is the empty text. #}
{% macro filter_key(text) -%}
    coalesce({{ abcd.caseless(abcd.tidied(text)) }}, '')
{%- endmacro %}
