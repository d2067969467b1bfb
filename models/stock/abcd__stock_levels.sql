{{- config(enabled=abcd.has_stock(), materialized='view', contract={'enforced': true}) -}}
{%- set stock = abcd.stock_settings() -%}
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

-- An order must last for the lead time, and the month until the next one.
factors as (
    select
        *,
        cast(lead_time_days + 30 as {{ types.double }}) / 30 as months_covered,
        cast(case abcd_class
            {%- for class, factor in stock.safety_factors.items() %}
            when '{{ class }}' then {{ abcd.exact(factor) }}
            {%- endfor %}
        end as {{ types.index }}) as safety_factor,
        case when is_small_brand then {{ abcd.exact(stock.small_brand_floor) }} * standard_deviation else 0 end as small_brand_floor
    from demand
),

-- Step 5.
needs as (
    select
        *,
        months_covered * mean_demand as expected_demand,
        sqrt(months_covered) * greatest(safety_factor * sigma, small_brand_floor) as buffer
    from factors
),

-- Rounding first keeps a float's last digit from adding a unit.
levels as (
    select
        *,
        cast(ceil({{ abcd.rounded('expected_demand + buffer', 'quantity') }}) as bigint) as order_up_to
    from needs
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
    cast(lead_time_days as {{ types.index }}) as lead_time_days
from levels
