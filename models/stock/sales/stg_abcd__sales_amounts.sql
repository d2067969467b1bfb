{{- config(enabled=abcd.has_stock()) -}}

with sales_rows as (
    select * from {{ ref('stg_abcd__sales_rows').render() }}
),

list_prices as (
    select item_id, max(unit_price) as list_unit_price, max(price_per) as list_price_per, max(exchange_rate) as list_exchange_rate
    from {{ ref('stg_abcd__items').render() }}
    where not is_rejected and unit_price is not null
    group by item_id
),

with_prices as (
    select
        sales_rows.*,
        list_prices.list_unit_price,
        list_prices.list_price_per,
        list_prices.list_exchange_rate,
        {{ abcd.multiplied('sales_rows.units', 'sales_rows.unit_factor') | indent(8) }} as base_units,
        {{ abcd.multiplied('sales_rows.planned_units', 'sales_rows.unit_factor') | indent(8) }} as planned_base_units
    from sales_rows
    left join list_prices on {{ abcd.trimmed('sales_rows.item_id') }} = list_prices.item_id
),

-- Revenue is worked out as the plan's is.
extended as (
    select
        *,
        case when has_revenue then revenue else {{ abcd.priced('unit_price') | indent(8) }} end as local_revenue,
        case when has_revenue or unit_price is not null then exchange_rate else list_exchange_rate end as revenue_rate
    from with_prices
)

select
    *,
    {{ abcd.multiplied('local_revenue', 'revenue_rate', places=12) | indent(4) }} as measure_value,
    coalesce(not has_revenue and local_revenue is null and units <> 0, false) as lacks_price
from extended
