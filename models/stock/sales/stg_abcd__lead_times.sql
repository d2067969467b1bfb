{{- config(enabled=abcd.has_stock()) -}}
{%- set of_classes = abcd.settings() -%}
{%- set types = abcd.types() -%}
{%- set text = types.text -%}
{%- set columns = [] -%}

-- The forecasts and the sales are read again only if they have a lead time.
with
{%- for name, settings in {'items': of_classes, 'forecasts': of_classes, 'sales': abcd.settings(for_sales=true)}.items() %}
{%- set input = abcd.described(name, settings) %}
{%- do abcd.input_table(name, settings) if name != 'items' else none %}
{%- for column in abcd.lead_time_columns(input) %}
{%- set alias = column.ignored_as or column.read_as %}
{%- do columns.append(dict(column, input=input, alias=alias)) %}
rows_{{ columns | length }} as (
    {%- if name == 'items' %}
    select source_file, source_row, item_id, cast(null as {{ text }}) as location, {{ alias }}, rejected_as as left_out_as
    from {{ ref('stg_abcd__items') }}
    {%- else %}
    {{ abcd.typed_rows(input, settings, [alias] if column.ignored_as else [], with_origin=true) }}
    {%- endif %}
),
{% endfor %}
{%- endfor %}
cells as (
    {{ abcd.literal_rows({
        'input_name': text, 'header': text, 'read_as': text, 'source_file': text, 'item_id': text, 'location': text,
        'cell': text, 'source_row': 'bigint',
    }) | indent(4) }}
    {%- for column in columns %}
    union all
    select
        '{{ column.input.name }}' as input_name, {{ abcd.literal(column.header) }} as header, '{{ column.stands_for }}' as read_as,
        source_file, item_id, {{ abcd.tidied_name('location', column.input) }} as location, {{ column.alias }} as cell,
        min(source_row) as source_row
    from rows_{{ loop.index }}
    where left_out_as is null
    group by source_file, item_id, location, {{ column.alias }}
    {%- endfor %}
),

tidied as (
    select
        input_name,
        header,
        read_as,
        source_file,
        source_row,
        {{ abcd.trimmed('item_id') }} as item_id,
        coalesce({{ abcd.caseless('location') }}, '') as scope_key,
        {{ abcd.tidied('cell') }} as cell
    from cells
),

-- Months are whole. Three digits after a mark could be thousands.
counted as (
    select
        *,
        case read_as when 'lead_time_months' then 1 when 'lead_time_days' then 2 else 3 end as preference,
        case
            when read_as = 'lead_time_months' and not {{ abcd.matches('cell', '^[0-9]+([.,]0+)?$') }} then null
            when {{ abcd.matches('cell', '^[0-9]{1,3}([.,]([0-9][0-9]?|[0-9]{4,}))?$') }}
                then {{ abcd.try_decimal("replace(cell, ',', '.')", 'index') }}
        end * case read_as
            {%- for name, days in abcd.lead_time_units().items() %}
            when '{{ name }}' then {{ days }}
            {%- endfor %}
        end as day_count
    from tidied
    where item_id is not null and cell is not null
),

-- Of an item's lead times in several units, months win over days, and days over weeks.
preferred as (
    select *, min(preference) over (partition by item_id) as best_preference from counted
),

lead_times as (
    select
        input_name, header, read_as, source_file, source_row, item_id, scope_key, cell,
        cast(case when day_count <= 366 then day_count end as {{ types.index }}) as lead_time_days
    from preferred
    where preference = best_preference
    union all
    -- Every other item has that of the setting.
    select
        'settings' as input_name, 'abcd_lead_time_months' as header, null as read_as, null as source_file, null as source_row,
        null as item_id, '' as scope_key, null as cell, {{ 30 * abcd.settings().stock.lead_time_months }} as lead_time_days
)

select
    *,
    {{ abcd.stamp() }}
from lead_times
