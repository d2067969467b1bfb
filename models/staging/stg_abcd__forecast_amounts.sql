{{- config(enabled=abcd.is_enabled()) -}}
{#- This view reads no setting, so it is never out of date. -#}
with forecast_rows as (
    select * from {{ ref('stg_abcd__forecast_rows').render() }}
),

list_prices as (
    select
        item_id,
        max(unit_price) as list_unit_price,
        max(unit_cost) as list_unit_cost,
        max(price_per) as list_price_per,
        max(exchange_rate) as list_exchange_rate
    from {{ ref('stg_abcd__items').render() }}
    where not is_rejected and (unit_price is not null or unit_cost is not null)
    group by item_id
),

with_prices as (
    select
        forecast_rows.*,
        list_prices.list_unit_price,
        list_prices.list_unit_cost,
        list_prices.list_price_per,
        list_prices.list_exchange_rate,
        {{ abcd.multiplied('forecast_rows.units', 'forecast_rows.unit_factor') | indent(8) }} as base_units
    from forecast_rows
    -- A plan that has its revenue needs no price, unless costs count too.
    left join list_prices
        on case
            when forecast_rows.is_ranked_by_profit or not forecast_rows.has_revenue
                then {{ abcd.trimmed('forecast_rows.item_id') | indent(12) }}
        end = list_prices.item_id
),

-- With no column for revenue or cost, it is the units at the row's price, or else at the item list's. Each has its own currency.
extended as (
    select
        *,
        case when has_revenue then revenue else {{ abcd.priced('unit_price') | indent(8) }} end as local_revenue,
        case when has_revenue or unit_price is not null then exchange_rate else list_exchange_rate end as revenue_rate,
        case when has_cost then cost else {{ abcd.priced('unit_cost') | indent(8) }} end as local_cost,
        case when has_cost or unit_cost is not null then exchange_rate else list_exchange_rate end as cost_rate
    from with_prices
),

converted as (
    select
        *,
        {{ abcd.multiplied('local_revenue', 'revenue_rate', places=12) | indent(8) }} as converted_revenue,
        {{ abcd.multiplied('local_cost', 'cost_rate', places=12) | indent(8) }} as converted_cost,
        {{ abcd.multiplied('gross_profit', 'exchange_rate', places=12) | indent(8) }} as converted_profit
    from extended
)

-- The measure is what items are ranked by.
select
    *,
    case
        when is_ranked_by_units then base_units
        when not is_ranked_by_profit then converted_revenue
        when has_gross_profit then converted_profit
        else coalesce(converted_revenue, 0) - coalesce(converted_cost, 0)
    end as measure_value,
    case
        when is_ranked_by_units or has_gross_profit then false
        when not has_revenue and unit_price is null and list_unit_price is null then units <> 0
        when is_ranked_by_profit and not has_cost and unit_cost is null and list_unit_cost is null then units <> 0
        else false
    end as lacks_price
from converted
