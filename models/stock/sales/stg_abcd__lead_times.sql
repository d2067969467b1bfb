{{- config(enabled=abcd.has_stock()) -}}
{%- set of_classes = abcd.settings() -%}
{%- set text = abcd.types().text -%}
{%- set stamp = abcd.stamp(of_classes, ['stg_abcd__columns', 'stg_abcd__sales_columns', 'stg_abcd__items'], uses_method=false) -%}
{%- set columns = [] -%}

-- The forecasts and the sales are read again only if they have a lead time.
with
{%- for name, settings in {'items': of_classes, 'forecasts': of_classes, 'sales': abcd.sales_settings(of_classes)}.items() %}
{%- set input = abcd.described(name, settings) %}
{%- do abcd.input_table(name, settings) if name != 'items' else none %}
{%- for column in abcd.lead_time_columns(input) %}
{%- set alias = column.ignored_as or column.read_as %}
{%- do columns.append({'input_name': name, 'header': column.header, 'alias': alias}) %}
rows_{{ columns | length }} as (
    {%- if name == 'items' %}
    select source_file, source_row, item_id, {{ alias }}, rejected_as as left_out_as from {{ ref('stg_abcd__items') }}
    {%- else %}
    {{ abcd.typed_rows(input, settings, [alias] if column.ignored_as else [], with_origin=true) }}
    {%- endif %}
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
        '{{ column.input_name }}' as input_name, {{ abcd.literal(column.header) }} as header, source_file, item_id,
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
    union all
    -- Every other item has that of the setting.
    select
        'settings' as input_name, 'abcd_lead_time_months' as header, null as source_file, null as source_row, null as item_id,
        null as cell, {{ abcd.stock_settings().lead_time_months }} as lead_time_months
)

select
    *,
    {{ stamp }}
from lead_times
