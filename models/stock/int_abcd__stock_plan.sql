{{- config(enabled=abcd.has_stock()) -}}
{%- set method = abcd.settings().method -%}
{%- set months = abcd.horizon(method).month_numbers -%}
{%- set revenue = 'revenue' if method.measure == 'gross_profit' else 'measure_value' -%}
{%- set double = abcd.types().double -%}

with forecasts as (
    select * from {{ ref('stg_abcd__forecasts') }}
    where has_horizon_rows and not is_rejected
),

items as (
    select item_id from {{ ref('stg_abcd__known_items') }}
),

list_prices as (
    select item_id, max(cast(unit_price as {{ double }}) * exchange_rate / price_per) as price from {{ ref('stg_abcd__items') }}
    where not is_rejected and unit_price > 0
    group by item_id
),

-- The mean price in the last twelve months, or failing that in all.
sale_prices as (
    select
        item_id,
        coalesce(
            cast(sum(case when month_number > 0 then measure_value end) as {{ double }})
            / sum(case when month_number > 0 then units end),
            cast(sum(measure_value) as {{ double }}) / sum(units)
        ) as price
    from {{ ref('stg_abcd__sales') }}
    where not is_rejected and units > 0 and measure_value > 0
    group by item_id
),

plan_prices as (
    select item_id, cast(sum(revenue) as {{ double }}) / sum(units) as price from forecasts
    where units > 0 and revenue > 0
    group by item_id
),

-- An order is valued at the plan's own price, failing the other two.
prices as (
    select
        items.item_id,
        coalesce(list_prices.price, sale_prices.price) as price,
        coalesce(list_prices.price, sale_prices.price, plan_prices.price) as unit_value
    from items
    left join list_prices on items.item_id = list_prices.item_id
    left join sale_prices on items.item_id = sale_prices.item_id
    left join plan_prices on items.item_id = plan_prices.item_id
),

priced as (
    select forecasts.*, prices.price from forecasts
    left join prices on forecasts.item_id = prices.item_id
),

-- A month with no units has its revenue over the price. It is null if that cannot be worked out.
dated as (
    select
        item_id,
        location,
        {%- for month in months %}
        coalesce(units_{{ month }}, {{ revenue }}_{{ month }} / price, case when coalesce(measure_value_{{ month }}, 0) = 0 then 0 end)
            as units_{{ month }}{{ ',' if not loop.last }}
        {%- endfor %}
    from priced
    where first_period is not null
),

undated as (
    select
        item_id,
        location,
        coalesce(cast(nullif(units, 0) as {{ double }}), nullif(revenue, 0) / price, case when measure_value = 0 then 0 end) as units
    from priced
    where first_period is null
),

-- A plan with no periods is spread evenly.
in_units as (
    select * from dated
    union all
    select
        item_id,
        location,
        {%- for month in months %}
        units / {{ months | length }} as units_{{ month }}{{ ',' if not loop.last }}
        {%- endfor %}
    from undated
),

-- The global scope is the empty text. It has every item, with or without a plan.
scoped as (
    select '' as scope_key, true as is_row, in_units.* from in_units
    union all
    select {{ abcd.caseless('location') }} as scope_key, true as is_row, in_units.* from in_units
    where location is not null and {{ method['local'] | lower }}
    union all
    select
        '' as scope_key,
        false as is_row,
        item_id,
        null as location,
        {%- for month in months %}
        0 as units_{{ month }}{{ ',' if not loop.last }}
        {%- endfor %}
    from items
),

-- A month whose net units are negative has none.
summed as (
    select
        scope_key,
        item_id,
        {%- for month in months %}
        greatest(coalesce(sum(units_{{ month }}), 0), 0) as units_{{ month }},
        {%- endfor %}
        count(case when is_row then 1 end) > 0 as has_rows,
        count(*) > count(
            {%- for month in months %}
            {{ '+ ' if not loop.first }}units_{{ month }}
            {%- endfor %}
        ) as lacks_price
    from scoped
    group by scope_key, item_id
),

totalled as (
    select
        summed.*,
        prices.unit_value,
        {%- for month in months %}
        {{ '+ ' if not loop.first }}summed.units_{{ month }}
        {%- endfor %} as horizon_units
    from summed
    left join prices on summed.item_id = prices.item_id
)

-- Past the horizon, its mean month goes on.
select
    scope_key,
    item_id,
    {%- for month in abcd.months_an_order_may_cover() %}
    {{ 'units_' ~ month if month in months else 'horizon_units / ' ~ months | length ~ ' as units_' ~ month }},
    {%- endfor %}
    horizon_units,
    unit_value,
    has_rows,
    lacks_price,
    {{ (method.horizon_months < 0) | lower }} as looks_back,
    {{ abcd.stamp() }}
from totalled
