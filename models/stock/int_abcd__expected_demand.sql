{{- config(enabled=abcd.has_stock()) -}}
{%- set stock = abcd.settings().stock -%}
{%- set types = abcd.types() -%}
{%- set double = types.double -%}
{%- set margin = abcd.exact('0.000001') -%}

with sales as (
    select item_id, {{ abcd.caseless('location') }} as location_key, month_number, units, measure_value as revenue
    from {{ ref('stg_abcd__sales') }}
    where not is_rejected and month_number <= 12
),

-- If the sales have no locations, there are only global levels.
plan as (
    select * from {{ ref('int_abcd__stock_plan') }}
    where scope_key = '' or exists (select 1 from sales where sales.location_key is not null)
),

lead_times as (
    select item_id, scope_key, max(lead_time_days) as day_count from {{ ref('stg_abcd__lead_times') }}
    group by item_id, scope_key
),

item_lead_times as (
    select item_id, max(day_count) as longest_days, max(case when scope_key = '' then day_count end) as own_days
    from lead_times
    group by item_id
),

-- Demand is a month's net units, or zero. The global scope is the empty text.
monthly as (
    select '' as scope_key, item_id, month_number, greatest(sum(units), 0) as demand, sum(revenue) as revenue
    from sales
    group by item_id, month_number
    union all
    select location_key as scope_key, item_id, month_number, greatest(sum(units), 0) as demand, sum(revenue) as revenue
    from sales
    where location_key is not null
    group by location_key, item_id, month_number
),

-- The window is months 1 to 12, counted from the item's first month with demand.
windows as (
    select
        scope_key,
        item_id,
        13 - min(case when demand > 0 then greatest(month_number, 1) end) as month_count,
        sum(case when month_number > 0 then demand else 0 end) as total_demand,
        greatest(sum(case when month_number > 0 then revenue else 0 end), 0) as revenue
    from monthly
    group by scope_key, item_id
),

-- Each month's distance from the mean, times the number of months. That is exact, so steady demand has no spread at all.
distances as (
    select
        windows.*,
        monthly.month_number,
        monthly.demand,
        cast(cast(monthly.demand as {{ types.wide_total }}) * windows.month_count - windows.total_demand as {{ double }}) as distance
    from windows
    inner join monthly on windows.scope_key = monthly.scope_key and windows.item_id = monthly.item_id
    where monthly.month_number > 0 and monthly.demand > 0
),

-- A month with no demand is the whole mean away.
sold as (
    select
        scope_key,
        item_id,
        month_count,
        revenue,
        cast(total_demand as {{ double }}) / month_count as mean_demand,
        sum(distance * distance) + (month_count - count(*)) * power(cast(total_demand as {{ double }}), 2) as squares,
        max(month_number) > 9 as has_sold_lately,
        count(*) >= 6 and 2 * max(demand) > total_demand as has_one_big_month,
        count(case when demand <> floor(demand) then 1 end) > 0 as is_sold_in_fractions
    from distances
    group by scope_key, item_id, month_count, revenue, total_demand
),

-- An item with no sales is taken to be sold as most others are.
most_items as (
    select 2 * count(case when is_sold_in_fractions then 1 end) > count(*) as is_sold_in_fractions from sold
),

listed as (
    select scope_key, item_id from sold
    union distinct
    select scope_key, item_id from plan
),

-- A location with no lead time of its own takes the item's, or else its longest. The global row takes the longest.
timed as (
    select
        listed.*,
        coalesce(
            case when listed.scope_key <> '' then coalesce(lead_times.day_count, item_lead_times.own_days) end,
            item_lead_times.longest_days,
            {{ 30 * stock.lead_time_months }}
        ) as lead_time_days
    from listed
    left join item_lead_times on listed.item_id = item_lead_times.item_id
    left join lead_times on listed.scope_key = lead_times.scope_key and listed.item_id = lead_times.item_id
),

-- P: an order must last for the lead time, and the month until the next one.
covered as (
    select *, cast(lead_time_days + 30 as {{ double }}) / 30 as months_covered from timed
),

-- The sample standard deviation, or with one month the mean. The plan counts in each month as far as P reaches into it.
both_bases as (
    select
        covered.*,
        plan.item_id is not null as is_planned,
        coalesce(sold.month_count, 0) as month_count,
        coalesce(sold.revenue, 0) as revenue,
        coalesce(sold.mean_demand, 0) as mean_demand,
        coalesce(sqrt(sold.squares / nullif(sold.month_count - 1, 0)) / sold.month_count, sold.mean_demand, 0) as standard_deviation,
        covered.months_covered * coalesce(sold.mean_demand, 0) as usual_demand,
        case when not plan.looks_back and not plan.lacks_price then
            {%- for month in abcd.months_an_order_may_cover() %}
            {{ '+ ' if not loop.first }}plan.units_{{ month }} * least(greatest(covered.months_covered - {{ month - 1 }}, 0), 1)
            {%- endfor %}
        end as planned_demand,
        coalesce(plan.looks_back, false) as looks_back,
        coalesce(plan.lacks_price and not plan.looks_back, false) as lacks_price,
        coalesce(sold.has_one_big_month, false) as has_one_big_month,
        coalesce(sold.is_sold_in_fractions, most_items.is_sold_in_fractions) as is_sold_in_fractions,
        coalesce(sold.has_sold_lately, false) as has_sold_lately,
        coalesce(plan.has_rows, false) as has_plan_rows,
        plan.horizon_units,
        plan.unit_value,
        {{ 'true' if stock.basis == 'plan' else 'sold.item_id is null' }} as wants_plan
    from covered
    cross join most_items
    left join sold on covered.scope_key = sold.scope_key and covered.item_id = sold.item_id
    left join plan on covered.scope_key = plan.scope_key and covered.item_id = plan.item_id
),

-- An item leans on its plan until it has a year of sales.
blended as (
    select *, (month_count * usual_demand + (12 - month_count) * planned_demand) / 12 as blended_demand from both_bases
),

-- No item gets over twice its plan. One that the plan has no row for keeps to its sales, while it sells.
ruled as (
    select
        *,
        case
            when planned_demand is null then 'sales'
            when wants_plan then 'plan'
            when not has_plan_rows then case when has_sold_lately then 'sales' else 'ended' end
            when blended_demand > 2 * planned_demand + {{ margin }} then 'twice_the_plan'
            when month_count < 12 then 'blend'
            else 'sales'
        end as demand_rule
    from blended
),

expected as (
    select
        *,
        case demand_rule
            when 'sales' then usual_demand
            when 'plan' then planned_demand
            when 'blend' then blended_demand
            when 'twice_the_plan' then 2 * planned_demand
            else 0
        end as expected_demand
    from ruled
)

select
    scope_key,
    item_id,
    is_planned,
    lead_time_days,
    months_covered,
    cast(month_count as integer) as month_count,
    revenue,
    mean_demand,
    standard_deviation,
    planned_demand,
    demand_rule,
    case when demand_rule = 'plan' then 'plan' else 'sales' end as basis,
    expected_demand,
    -- Where the plan lowers the demand, it lowers the safety stock alike.
    case when demand_rule <> 'plan' and expected_demand < usual_demand then expected_demand / usual_demand else 1 end as kept_share,
    -- What would be left after the plan, or with none after another such year, is excess.
    case when planned_demand is not null and has_plan_rows then horizon_units else mean_demand * month_count end as horizon_demand,
    unit_value,
    looks_back,
    wants_plan and lacks_price as lacks_price,
    -- By a unit or more. The margin is for a float's last digit.
    coalesce(planned_demand - 2 * expected_demand > {{ margin }} and planned_demand - expected_demand > 1 - {{ margin }}, false)
        as is_against_plan,
    has_one_big_month,
    is_sold_in_fractions,
    {{ abcd.stamp() }}
from expected
