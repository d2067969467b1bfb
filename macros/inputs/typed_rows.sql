{#
    An input's rows with every wanted column present and typed. `unread_column` names the first
    cell that could not be read. Text is tidied later, after rows are summed and far fewer.
#}
{% macro typed_rows(input, with_origin=false) -%}
    {%- set types = abcd.types() -%}
    {%- set sql_types = dict(types, date='date', flag='boolean') -%}
    {%- set checks = [] -%}
    select
        {%- for name, wanted in input.wanted.items() if name not in ['year', 'month'] %}
        {%- set column = wanted.alias %}
        {%- if name not in input.found %}
        cast(null as {{ sql_types[wanted.kind] }}) as {{ column }},
        {%- elif wanted.kind == 'text' %}
        {%- do checks.append((name, abcd.is_unusable_text(column), column)) %}
        {{ column }},
        {%- else %}
        {%- set value = abcd.flag_value(column) if wanted.kind == 'flag' else column %}
        {%- set raw = column if wanted.kind == 'flag' else 'cast(' ~ column ~ '__raw as ' ~ types.text ~ ')' %}
        {%- set is_written = 'true' if name == 'period' else abcd.tidied(raw) ~ ' is not null' %}
        {%- do checks.append((name, 'case when ' ~ value ~ ' is null then ' ~ is_written ~ ' end', raw)) %}
        {{ value }} as {{ column }},
        {%- endif %}
        {%- endfor %}
        {%- if with_origin %}
        source_file,
        source_row,
        month_header,
        is_first_cell,
        row_text,
        case
            {%- for name, is_unread, raw in checks %}
            when {{ is_unread }} then {{ raw }}
            {%- endfor %}
            when false then ''
        end as unread_value,
        {%- endif %}
        shape_problem,
        case
            {%- for name, is_unread, raw in checks %}
            when {{ is_unread }} then '{{ name }}'
            {%- endfor %}
            when shape_problem is not null then ''
        end as unread_column
    from (
        {%- if input.rows %}
        {{ input.rows }}
        {%- else %}
        select
            {%- for column in ['source_file', 'month_header', 'shape_problem', 'row_text'] %}
            cast(null as {{ types.text }}) as {{ column }},
            {%- endfor %}
            cast(null as bigint) as source_row,
            true as is_first_cell
        where false
        {%- endif %}
    ) as {{ input.name }}_input
{%- endmacro %}


{# Rows that take no part: unreadable, without an id, or a spreadsheet's total. #}
{% macro is_rejected(input, is_unread='unread_column is not null') -%}
    (
        {{ is_unread }}
        or {{ abcd.trimmed('item_id') }} is null
        or {{ abcd.is_total_label('item_id') }}
        {%- if input.name == 'forecasts' %}
        or {{ abcd.is_total_label('location') }}
        {%- elif input.name == 'overrides' %}
        or {{ abcd.tidied('reason') }} is null
        {%- endif %}
    )
{%- endmacro %}


{% macro item_attributes(method) -%}
    {{ abcd.tidied('item_name') }} as item_name,
    {%- for column in abcd.dimensions(method).values() %}
    {{ abcd.tidied(column) }} as {{ column }},
    {%- endfor %}
    first_sale_date,
    is_promotional
{%- endmacro %}
