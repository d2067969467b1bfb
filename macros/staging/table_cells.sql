{#
    A query that gives a table's rows as a file's view gives its own: each of our columns that it has, with a typed one's
    original as <column>__raw; filter_1 and so on; the unused columns; and what only a file's rows have, left empty.
#}
{% macro table_cells(input, table, settings) -%}
{%- set types, read = abcd.types(), {} -%}
{%- for column in input.read -%}
    {%- do read.update({column.read_as: column}) -%}
{%- endfor -%}
with renamed as (
    select
        {%- for name, column in read.items() %}
        {%- set kind = 'date' if name in ['month', 'week'] else input.wanted.get(name, {}).get('kind') %}
        {%- if kind in ['date', 'amount', 'price', 'multiple'] %}
        {{ abcd.quoted(column.header) }} as {{ name }}__raw,
        {%- endif %}
        {%- if kind not in ['amount', 'price', 'multiple'] and not (kind == 'date' and column.header_type in ['date', 'moment']) %}
        {{ abcd.table_text(column) }} as {{ name }}__text,
        {%- endif %}
        {%- endfor %}
        {%- for column in input.unused %}
        {{ abcd.table_text(column) }} as {{ column.ignored_as }},
        {%- endfor %}
        true as is_first_cell
    from {{ table }}
)

select
    {%- for name, column in read.items() if name != 'year' %}
    {%- set is_period = name in ['period', 'month', 'week'] %}
    {%- set wanted = input.wanted.get('period' if is_period else name, {'alias': name, 'kind': 'text'}) %}
    {%- set raw, text = name ~ '__raw', name ~ '__text' %}
    {%- if wanted.kind == 'date' %}
    {{ (
        abcd.date_in_zone(raw, settings.reading.time_zone) if column.header_type == 'moment'
        else 'cast(' ~ raw ~ ' as date)' if column.header_type == 'date'
        else abcd.table_period(text, 'year__text' if 'year' in read else none, name == 'week', settings) if is_period
        else abcd.table_date(text, settings)
    ) | indent(4) }} as {{ wanted.alias }},
    {%- elif wanted.kind in ['amount', 'price', 'multiple'] %}
    {{ abcd.try_decimal(raw, wanted.kind, column.header_type in ['number', 'float']) }} as {{ wanted.alias }},
    {%- else %}
    {{ text }} as {{ wanted.alias }},
    {%- endif %}
    {%- if wanted.kind in ['date', 'amount', 'price', 'multiple'] %}
    {{ raw }}{{ ' as period__raw' if name in ['month', 'week'] }},
    {%- endif %}
    {%- endfor %}
    {%- for column in input.unused %}
    {{ column.ignored_as }},
    {%- endfor %}
    {{ abcd.no_origin() | indent(4) }}
from renamed
{%- endmacro %}


{# An id held as a number is 1234, not 1234.0. #}
{% macro table_text(column) %}
    {% set raw = abcd.quoted(column.header) %}
    {% set type = abcd.types().text %}
    {% set text = 'cast(' ~ raw ~ ' as ' ~ type ~ ')' %}
    {% if column.header_type in ['number', 'float'] %}
        {% set whole = abcd.try_decimal(raw, 'whole', true) %}
        {% set text = 'case when ' ~ raw ~ ' = ' ~ whole ~ ' then cast(' ~ whole ~ ' as ' ~ type ~ ') else ' ~ text ~ ' end' %}
    {% endif %}
    {{ return(abcd.uncollated(text) if column.header_type == 'text' else text) }}
{% endmacro %}


{# The columns that only a file's rows have. #}
{% macro no_origin() -%}
    {%- for column in ['source_file', 'currency_sign', 'month_header', 'shape_problem', 'row_role'] -%}
    cast(null as {{ abcd.types().text }}) as {{ column }},
    {% endfor -%}
    1 as source_number,
    cast(null as bigint) as source_row,
    true as is_first_cell
{%- endmacro %}
