{{- config(enabled=abcd.has_stock(), materialized='view', contract={'enforced': true}) -}}
{#- A backfill builds this view again, with its own settings, so it reads none. -#}
{%- set types = abcd.types() -%}

with runs as (
    select * from {{ ref('abcd__published_runs').render() }}
    where is_current
),

-- Once another run is current, these rows are no longer shown.
demand as (
    select
        demand.*,
        runs.as_of_date
    from {{ ref('int_abcd__demand').render() }} as demand
    inner join runs on demand.run_id = runs.run_id
),

-- Where no demand is expected, there is no safety stock either.
needs as (
    select
        *,
        case when expected_demand > 0 then sqrt(months_covered) * greatest(safety_factor * sigma, small_brand_floor) else 0 end as buffer
    from demand
),

-- Rounding to six places keeps a float's last digit from adding a unit.
unrounded as (
    select *, {{ abcd.rounded('expected_demand + buffer', 'quantity') }} as unrounded_level from needs
),

-- What sells in fractions, such as tonnes, is not rounded up.
levels as (
    select
        *,
        cast(case when is_sold_in_fractions then unrounded_level else ceil(unrounded_level) end as {{ types.quantity }}) as order_up_to
    from unrounded
),

-- The rest words each level.
figures as (
    select
        *,
        {%- for name, quantity in {
            'level': 'order_up_to', 'expected': 'expected_demand', 'safety': 'order_up_to - expected_demand',
            'mean': 'mean_demand', 'planned': 'planned_demand',
        }.items() %}
        case
            when is_sold_in_fractions then {{ abcd.in_words(quantity, 4) }}
            else {{ abcd.in_words(quantity) }}
        end as {{ name }}_words,
        {%- endfor %}
        case
            when lead_time_days = 0 then 'the next month'
            else concat('the next ', {{ abcd.in_words('months_covered') }}, ' months')
        end as period_words,
        case when month_count = 1 then 'the last month' else concat('the last ', month_count, ' months') end as past_words
    from levels
),

worded as (
    select
        *,
        case
            when order_up_to > 0 then concat(
                'Order up to ', level_words, ': ', expected_words,
                case
                    when demand_rule = 'sales'
                        then concat(' for ', period_words, ', at the ', mean_words, ' a month that it sold in ', past_words)
                    when demand_rule = 'blend' then concat(
                        ' for ', period_words, ', between the ', planned_words, ' in its plan and the ', mean_words,
                        ' a month that it sold in ', past_words
                    )
                    when demand_rule = 'twice_the_plan' then concat(
                        ' for ', period_words, ', which is twice its plan, though it sold ', mean_words, ' a month in ', past_words
                    )
                    when month_count = 0 then concat(' in the plan for ', period_words, ', as it has no sales to go by')
                    else concat(' in the plan for ', period_words)
                end,
                ', and ', safety_words, ' of safety stock for ',
                case when small_brand_floor > safety_factor * sigma then 'a small brand' else concat('class ', abcd_class) end, '.'
            )
            when demand_rule = 'sales' then 'No stock: it had no demand in the last 12 months.'
            when demand_rule = 'ended' then 'No stock: it is not in the plan, and has not sold in the last 3 months.'
            when month_count = 0 then concat('No stock: it had no demand in the last 12 months, and has no plan for ', period_words, '.')
            else concat('No stock: it has no plan for ', period_words, '.')
        end as source_words,
        concat(
            case when lacks_price then ' Its plan was not used, as it has no units and no price.' else '' end,
            case when is_against_plan then concat(' Check it: the plan has ', planned_words, ' for ', period_words, '.') else '' end,
            case when has_one_big_month then ' Check it: one month had more than half of its demand in the last 12.' else '' end
        ) as doubt_words
    from figures
)

select
    run_id,
    as_of_date,
    nullif(scope, '') as location,
    item_id,
    abcd_class,
    order_up_to,
    {{ abcd.rounded('order_up_to - expected_demand', 'quantity') }} as safety_stock,
    cast(ceil(months_covered - 1) as integer) as lead_time_months,
    month_count,
    {%- for column in ['mean_demand', 'standard_deviation', 'pooled_variation', 'sigma'] %}
    {{ abcd.rounded(column, 'quantity') }} as {{ column }},
    {%- endfor %}
    safety_factor,
    is_small_brand,
    {{ abcd.rounded('small_brand_floor', 'quantity') }} as small_brand_floor,
    cast(lead_time_days as {{ types.index }}) as lead_time_days,
    basis,
    {{ abcd.rounded('expected_demand', 'quantity') }} as expected_demand,
    {{ abcd.rounded('planned_demand', 'quantity') }} as planned_demand,
    is_against_plan,
    has_one_big_month,
    concat(source_words, doubt_words) as explanation,
    unrounded_level,
    is_sold_in_fractions
from worded
