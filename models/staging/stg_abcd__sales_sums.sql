{{- config(enabled=abcd.has_stock()) -}}

-- Sales of the same item, location and month add up. Rows that are left out are summed apart, by reason.
with summed as (
    select
        columns_id, source_number, item_id, location, left_out_as, month_number, is_in_horizon,
        count(*) as row_count,
        min(counted_on) as first_period,
        max(counted_on) as last_period,
        {{ dbt.bool_or('lacks_price') }} as lacks_price,
        sum(case when has_planned_units then coalesce(planned_base_units, 0) end) as planned_units,
        coalesce(sum(measure_value), 0) as revenue,
        coalesce(sum(base_units), 0) as units
    from {{ ref('stg_abcd__amounts') }}
    where input_name = 'sales'
    group by columns_id, source_number, item_id, location, left_out_as, month_number, is_in_horizon
)

select
    columns_id,
    source_number,
    {{ abcd.trimmed('item_id') }} as item_id,
    case when location is not null then coalesce({{ abcd.tidied('location') }}, '(none)') end as location,
    month_number,
    row_count,
    case when is_in_horizon then row_count else 0 end as horizon_row_count,
    first_period,
    last_period,
    lacks_price,
    revenue as amount_read,
    case when is_in_horizon then revenue else 0 end as measure_value,
    case when is_in_horizon then units else 0 end as units,
    planned_units,
    {{ abcd.summed_row_left_out_as(['item_id', 'location']) | indent(4) }} as left_out_as,
    {{ abcd.stamp() }}
from summed
