{{- config(enabled=abcd.has_stock()) -}}
{%- set settings, types = abcd.settings(for_sales=true), abcd.types() -%}
{%- set units = "('" ~ abcd.lead_time_units() | join("', '") ~ "')" -%}

with cells as (
    select
        'items' as input_name, header, stands_for as read_as, source_file, item_id, '' as location, cell, source_row
    from {{ ref('stg_abcd__item_cells') }}
    where stands_for in {{ units }} and not is_rejected
    {%- for name, cells in {'forecasts': 'stg_abcd__forecast_cells', 'sales': 'stg_abcd__sales_cells'}.items() %}
    union all
    select
        '{{ name }}' as input_name, header, stands_for as read_as, source_file, item_id,
        {{ abcd.tidied_name('location', settings.inputs[name].file) }} as location, cell, min(source_row) as source_row
    from {{ ref(cells) }}
    where stands_for in {{ units }} and left_out_as is null and unread_column is null
    group by header, stands_for, source_file, item_id, location, cell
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
)

{{ abcd.stamped_even_if_empty('lead_times') }}
