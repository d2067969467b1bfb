{{- config(enabled=abcd.has_orders()) -}}
{%- do abcd.kept_through_backfills() -%}
{%- do abcd.require_current_staging() -%}

with levels as (
    select run_id, as_of_date, coalesce(location, '') as scope, item_id, order_up_to from {{ ref('abcd__stock_levels') }}
    where {{ (not abcd.settings().backfill) | lower }}
),

demand as (
    select * from {{ ref('int_abcd__demand') }}
),

held as (
    select * from {{ ref('int_abcd__held_stock') }}
),

order_sizes as (
    select item_id, max(min_order) as min_order, max(order_multiple) as order_multiple from {{ ref('stg_abcd__order_sizes') }}
    group by item_id
),

grain as (
    select count(*) > 0 as is_local from held
    where scope_key <> ''
)

-- Each level with what the item has there. With no row, that is nothing. The lead time has its share of the expected demand.
select
    levels.run_id,
    levels.as_of_date,
    levels.scope,
    levels.item_id,
    demand.abcd_class,
    demand.measure_value,
    levels.order_up_to,
    cast(coalesce(held.on_hand, 0) as {{ abcd.types().quantity }}) as on_hand,
    cast(coalesce(held.on_order, 0) as {{ abcd.types().quantity }}) as on_order,
    order_sizes.min_order,
    order_sizes.order_multiple,
    {{ abcd.rounded('demand.expected_demand * (demand.months_covered - 1) / demand.months_covered', 'quantity') }} as lead_time_demand,
    {{ abcd.rounded('demand.horizon_demand', 'quantity') }} as horizon_demand,
    demand.unit_value
from levels
inner join grain on grain.is_local = (levels.scope <> '')
inner join demand on levels.scope = demand.scope and levels.item_id = demand.item_id
left join held on {{ abcd.caseless('levels.scope') }} = held.scope_key and levels.item_id = held.item_id
left join order_sizes on levels.item_id = order_sizes.item_id
