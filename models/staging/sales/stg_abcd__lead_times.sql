{{- config(enabled=abcd.has_stock()) -}}
{%- set method, settings = abcd.method_settings(), abcd.operating_settings() -%}
{%- set text = abcd.types().text -%}
{%- set inputs = [
    (abcd.describe_input('items', method, settings), settings),
    (abcd.describe_input('forecasts', method, settings), settings),
    (abcd.describe_input('sales', abcd.sales_method(), abcd.sales_settings()), abcd.sales_settings()),
] -%}
{%- set columns = [] -%}

-- An input is read again only if it has a lead time.
with
{%- for input, own_settings in inputs %}
{%- for column in abcd.lead_time_columns(input, own_settings) %}
{%- do columns.append(dict(column, input=input)) %}
rows_{{ columns | length }} as (
    {{ abcd.typed_rows(input, own_settings, [column.alias] if column.is_ignored else [], with_origin=true) }}
),
{% endfor %}
{%- endfor %}
cells as (
    {{ abcd.literal_rows({
        'input_name': text, 'header': text, 'source_file': text, 'item_id': text, 'cell': text, 'source_row': 'bigint'
    }) | indent(4) }}
    {%- for column in columns %}
    union all
    select
        '{{ column.input.name }}' as input_name, {{ abcd.literal(column.header) }} as header, source_file, item_id,
        {{ column.alias }} as cell, min(source_row) as source_row
    from rows_{{ loop.index }}
    where left_out_as is null
    group by source_file, item_id, {{ column.alias }}
    {%- endfor %}
),

tidied as (
    select
        input_name,
        header,
        source_file,
        source_row,
        {{ abcd.trimmed('item_id') }} as item_id,
        {{ abcd.tidied('cell') }} as cell
    from cells
),

-- Three zeros after a mark could be thousands.
lead_times as (
    select
        *,
        case
            when {{ abcd.matches('cell', '^(0?[0-9]|1[0-2])([.,](00?|0000+))?$') }}
                then {{ abcd.checked_digits(abcd.replace_all('cell', '[.,].*', '')) }}
        end as lead_time_months
    from tidied
    where item_id is not null and cell is not null
),

{{ abcd.select_with_stamp('lead_times', abcd.stamp(described=inputs | map('first') | list, uses_method=false)) }}
