{{- config(enabled=abcd.is_enabled()) -}}
{%- set settings = abcd.settings() -%}
{%- set of_plan, of_sales = abcd.layout_of('forecasts', settings).cells, abcd.layout_of('sales', settings).cells -%}

with slots as (
    select input_name, slot, min(header) as header, min(hint) as hint, min(setting) as setting, min(holds) as holds
    from {{ ref('stg_abcd__columns').render() }}
    where slot is not null
    group by input_name, slot
),

-- The cells that no class rests on, for the checks to look into: a row for each row of an input and each of its slots.
cells as (
    select
        slots.*,
        amounts.source_number, amounts.source_file, amounts.item_id, amounts.has_currency,
        amounts.left_out_as is null and amounts.is_in_horizon as is_counted,
        amounts.location, amounts.counted_on as period, amounts.measure_value, amounts.base_units,
        case slots.slot
            when 0 then ''
            {%- for slot in range([of_plan | length, of_sales | length] | max) %}
            when {{ loop.index }} then amounts.cell_{{ loop.index }}
            {%- endfor %}
        end as cell
    from {{ ref('stg_abcd__amounts').render() }} as amounts
    inner join slots on amounts.input_name = slots.input_name

    union all

    select
        slots.*,
        items.source_number, items.source_file, items.item_id, items.has_currency,
        not items.is_rejected as is_counted,
        null as location, null as period, null as measure_value, null as base_units,
        case slots.slot
            when 0 then ''
            {%- for cell in abcd.layout_of('items', settings).cells %}
            when {{ loop.index }} then items.cell_{{ loop.index }}
            {%- endfor %}
        end as cell
    from {{ ref('stg_abcd__items').render() }} as items
    inner join slots on slots.input_name = 'items'
)

select
    *,
    {{ abcd.stamp() }}
from cells
