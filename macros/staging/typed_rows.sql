{#
    An input's rows with every wanted column present and typed, and any `extra` ones as they are.
    `unread_column` names the first cell that could not be read, and `left_out_as` why the row takes
    no part, as far as the row alone shows. Text is tidied later, after rows are summed and far fewer,
    and unless the rows are wanted `with_origin` it is checked then too.
#}
{% macro typed_rows(input, settings, extra=[], with_origin=false) -%}
    {%- set types = abcd.types() -%}
    {%- set sql_types = dict(types, date='date', flag='boolean') -%}
    {%- set checks = [] -%}
    {%- set filters = input.conditions | selectattr('setting', 'equalto', 'abcd_filter') | list -%}
    {%- set reversals = input.conditions | selectattr('setting', 'equalto', 'abcd_reverse_signs') | list -%}
    {%- set has_long_periods = settings.reading.period_dates and 'period' in input.found -%}
    {%- set table = abcd.input_table(input.name, settings) -%}
    {%- if input.found and not input.is_file -%}
    {#- Indenting these steps would change a header that has a line break. -#}
    with {{ abcd.table_cells(input, table, settings, extra) }}
    {%- else -%}
    with cells as (
        {%- if input.found %}
        select * from {{ input.view_name }}
        {%- else %}
        select
            {{ abcd.no_origin() | indent(8) }}
        limit 0
        {%- endif %}
    )
    {%- endif %}
    {%- if has_long_periods %},

    {{ abcd.period_middles('cells', settings.reading.period_dates) | indent(4) }}
    {%- endif %}

    select
        {%- for name, wanted in input.wanted.items() if name not in ['year', 'month', 'week'] %}
        {%- set column = wanted.alias %}
        {%- if wanted.kind == 'currency' %}
        {%- set currency = input.converts.get('currency') %}
        {%- set rate = abcd.rate_of(currency, settings.reading.exchange_rates) if currency else '1' %}
        {%- do checks.extend([(name, rate ~ ' is null and ' ~ abcd.has_money(input), currency)] if currency else []) %}
        cast({{ rate }} as {{ types.rate }}) as exchange_rate,
        {%- elif wanted.kind == 'multiple' and name in input.found %}
        {%- set raw = 'cast(' ~ column ~ '__raw as ' ~ types.text ~ ')' %}
        {%- do checks.append((name, 'coalesce(' ~ column ~ ' <= 0, ' ~ abcd.tidied(raw) ~ ' is not null)', raw)) %}
        case when {{ column }} > 0 then {{ column }} else 1 end as {{ column }},
        {%- elif name not in input.found %}
        cast(null as {{ sql_types[wanted.kind] }}) as {{ column }},
        {%- elif wanted.kind == 'text' %}
        {%- do checks.extend([(name, abcd.is_unusable_text(column), column)] if with_origin else []) %}
        {{ column }},
        {%- else %}
        {%- set value = abcd.flag_value(column) if wanted.kind == 'flag' else column %}
        {%- set raw = column if wanted.kind == 'flag' else 'cast(' ~ column ~ '__raw as ' ~ types.text ~ ')' %}
        {%- set is_written = 'true' if name == 'period' else abcd.tidied(raw) ~ ' is not null' %}
        {%- do checks.append((name, 'case when ' ~ value ~ ' is null then ' ~ is_written ~ ' end', raw)) %}
        {#- A plan is not booked, so it keeps its sign. #}
        {%- set is_booked = wanted.kind == 'amount' and name != 'planned_units' %}
        {%- if is_booked and reversals %}
        case when {{ abcd.meets_all(reversals, input) }} then -{{ column }} else {{ column }} end as {{ column }},
        {%- elif is_booked and settings.reading.reverse_signs %}
        -{{ column }} as {{ column }},
        {%- elif name == 'period' and has_long_periods %}
        coalesce(middle_day, period) as period,
        {%- else %}
        {{ value }}{{ ' as ' ~ column if value != column }},
        {%- endif %}
        {%- endif %}
        {%- endfor %}
        {%- for column in extra %}
        {{ column }},
        {%- endfor %}
        source_file,
        {%- if with_origin %}
        source_row,
        month_header,
        is_first_cell,
        shape_problem,
        {%- for column in ['unread_column', 'unread_value'] %}
        case
            {%- for name, is_unread, raw in checks %}
            when {{ is_unread }} then {{ raw if column == 'unread_value' else "'" ~ name ~ "'" }}
            {%- endfor %}
            when false then ''
        end as {{ column }},
        {%- endfor %}
        {%- endif %}
        case
            when row_role in ('blank', 'layout') then row_role
            {%- if filters %}
            when shape_problem is null and not ({{ abcd.meets_all(filters, input) }}) then 'filter'
            {%- endif %}
            when row_role is not null then row_role
            when shape_problem is not null then 'bad_row'
            {%- for name, is_unread, raw in checks if name == 'period' %}
            when period is null then case
                when {{ abcd.total_label(raw, settings) | indent(12) }} is null then 'bad_row'
                else 'total'
            end
            {%- endfor %}
            {%- for name, is_unread, raw in checks if name != 'period' %}
            when {{ is_unread }} then 'bad_row'
            {%- endfor %}
        end as left_out_as
    from cells
    {%- if has_long_periods %}
    left join period_middles on cells.period = period_middles.marked_day
    {%- endif %}
{%- endmacro %}


{% macro meets_all(conditions, input) -%}
    {%- for condition in conditions -%}
    {{ ' and ' if not loop.first }}{{ abcd.filter_key(condition.column, input) }} {{ 'not in' if condition.is_negated else 'in' }} (
        {%- for text in condition.texts %}
                {{ abcd.filter_key(abcd.literal(text), input) }}{{ ',' if not loop.last }}
        {%- endfor %}
            )
    {%- endfor -%}
{%- endmacro %}


{# abcd_filter compares text as names are grouped. A blank is the empty text. #}
{% macro filter_key(text, input) -%}
    coalesce({{ abcd.caseless(abcd.tidied_name(text, input)) }}, '')
{%- endmacro %}


{#
    Why a typed row of the item list or the overrides is left out, or null. With no amounts to add up,
    a row is a total if its id is labelled so and nothing describes it.
#}
{% macro listed_row_left_out_as(input, settings) -%}
    {%- set content = ['abcd_class'] if input.name == 'overrides' else ['item_name'] + abcd.dimensions(settings.method).values() | list -%}
    case
        when left_out_as in ('blank', 'layout', 'total') then left_out_as
        when
            {{ abcd.total_label('item_id', settings) }} in ('sure', 'label')
            {%- for column in content %}
            and coalesce(trim(cast({{ column }} as {{ abcd.types().text }})), '') = ''
            {%- endfor %}
            then 'total'
        when {{ abcd.trimmed('item_id') }} is null then 'bad_row'
        {%- if input.name == 'overrides' %}
        when {{ abcd.tidied('reason') }} is null then 'bad_row'
        {%- endif %}
        else left_out_as
    end
{%- endmacro %}


{# Where a row is, and what could not be read in it. #}
{% macro origin_columns() %}
    {{ return(['source_file', 'source_row', 'month_header', 'is_first_cell', 'shape_problem', 'unread_column', 'unread_value']) }}
{% endmacro %}


{% macro item_attributes(method, input) -%}
    {{ abcd.tidied('item_name') }} as item_name,
    {%- for name, column in abcd.dimensions(method).items() %}
    {{ abcd.tidied_name(column, input) if name in input.found else column }} as {{ column }},
    {%- endfor %}
    first_sale_date,
    is_promotional
{%- endmacro %}
