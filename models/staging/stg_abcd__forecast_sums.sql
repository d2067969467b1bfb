{%- set settings = abcd.settings() -%}
{%- set method = settings.method -%}
{%- set forecasts = abcd.described('forecasts', settings) -%}
{%- set has_item_list = settings.inputs['items'].is_given -%}
{%- set amounts = abcd.row_amounts(forecasts, settings) -%}
{%- set horizon = abcd.horizon(method) -%}
{%- set types = abcd.types() -%}
{%- set has_periods = 'period' in forecasts.found -%}
{%- set monthly_amounts = ['measure_value', 'units'] + (['revenue'] if method.measure == 'gross_profit' else []) -%}
{%- set attributes = [] if has_item_list
    else ['item_name', 'first_sale_date', 'is_promotional'] + abcd.dimensions(method).values() | list -%}
{%- set keys = ['item_id', 'location', 'left_out_as'] + attributes + (['source_file'] if forecasts.has_several_files else []) -%}

with {{ abcd.valued_rows(forecasts, settings, keys) }},

placed as (
    select
        *,
        {%- for amount in monthly_amounts %}
        cast({{ amount }} as {{ types.double }}) as monthly_{{ amount }},
        {%- endfor %}
        month_number between 1 and {{ horizon.month_numbers | length }} as is_in_horizon
    from valued
),

-- The input is read once. Months become columns, which keeps one row per item and location and
-- still lets XYZ add up a month's rows before it squares them.
summed as (
    select
        {%- for column in keys %}
        {{ column }},
        {%- endfor %}
        count(*) as row_count,
        min(period) as first_period,
        max(period) as last_period,
        count(case when is_in_horizon then 1 end) as horizon_row_count,
        {{ dbt.bool_or('is_in_horizon and lacks_price') if amounts.prices else 'false' }} as lacks_price,
        {%- for amount in monthly_amounts %}
        {%- for month in horizon.month_numbers %}
        {%- if has_periods and (amount != 'units' or 'units' in forecasts.found) %}
        sum(case when month_number = {{ month }} then monthly_{{ amount }} end)
        {%- else %}
        cast(null as {{ types.double }})
        {%- endif %} as {{ amount }}_{{ month }},
        {%- endfor %}
        {%- endfor %}
        sum(measure_value) as amount_read,
        sum(case when is_in_horizon then measure_value end) as measure_value,
        sum(case when is_in_horizon then revenue end) as revenue,
        sum(case when is_in_horizon then units end) as units
    from placed
    group by {{ keys | join(', ') }}
)

select
    {{ abcd.tidied_keys(forecasts) }},
    {%- if attributes %}
    {{ abcd.item_attributes(method, forecasts) }},
    {{ ('first_sale_date' in forecasts.found) | lower }} as has_first_sale_column,
    {%- endif %}
    row_count,
    horizon_row_count,
    first_period,
    last_period,
    case
        {%- for month in horizon.month_numbers %}
        when measure_value_{{ month }} <> 0 or units_{{ month }} <> 0 then {{ month }}
        {%- endfor %}
    end as first_active_month,
    horizon_row_count > 0 as has_horizon_rows,
    lacks_price,
    {%- for amount in monthly_amounts %}
    {%- for month in horizon.month_numbers %}
    {{ amount }}_{{ month }},
    {%- endfor %}
    {%- endfor %}
    coalesce(measure_value, 0) as measure_value,
    coalesce(revenue, 0) as revenue,
    coalesce(units, 0) as units,
    coalesce(amount_read, 0) as amount_read,
    {{ abcd.summed_row_left_out_as(forecasts) }} as left_out_as,
    {{ abcd.stamp() }}
from summed
