{{- config(enabled=abcd.is_enabled()) -}}
{%- set settings = abcd.settings() -%}
{%- set method = settings.method -%}
{%- set months = abcd.horizon(method).month_numbers -%}
{%- set monthly = ['measure_value', 'units'] + (['revenue'] if method.measure == 'gross_profit' else []) -%}
{#- With no item list, the plan describes its own items. -#}
{%- set names = [] if settings.inputs['items'].is_given else ['item_name'] + abcd.dimensions(method).values() | list -%}
{%- set facts = ['first_sale_date', 'has_first_sale_date', 'is_promotional'] if names else [] -%}
{%- set keys = (['columns_id', 'source_number', 'item_id', 'plain_id', 'location', 'left_out_as'] + names + facts) | join(', ') -%}

with amounts as (
    select
        {{ keys }},
        counted_on as period, month_number, is_in_horizon, lacks_price, measure_value, converted_revenue as revenue, base_units as units
    from {{ ref('stg_abcd__amounts') }}
    where input_name = 'forecasts'
),

with_doubles as (
    select
        *
        {%- for amount in monthly %},
        cast({{ amount }} as {{ abcd.types().double }}) as monthly_{{ amount }}
        {%- endfor %}
    from amounts
),

-- Rows of the same item and location add up, and returns net off. Rows that are left out are summed apart, by reason.
-- The months become columns, for XYZ and for stock levels. No class rests on those.
summed as (
    select
        {{ keys }},
        count(*) as row_count,
        min(period) as first_period,
        max(period) as last_period,
        count(case when is_in_horizon then 1 end) as horizon_row_count,
        {{ dbt.bool_or('is_in_horizon and lacks_price') }} as lacks_price,
        {%- for amount in monthly %}
        {%- for month in months %}
        sum(case when month_number = {{ month }} then monthly_{{ amount }} end) as {{ amount }}_{{ month }},
        {%- endfor %}
        {%- endfor %}
        sum(measure_value) as amount_read,
        sum(case when is_in_horizon then measure_value end) as measure_value,
        sum(case when is_in_horizon then revenue end) as revenue,
        sum(case when is_in_horizon then units end) as units
    from with_doubles
    group by {{ keys }}
)

-- Now that the rows are far fewer, their text is tidied and judged.
select
    columns_id,
    source_number,
    {{ abcd.trimmed('item_id') }} as item_id,
    {{ abcd.trimmed('plain_id') }} as plain_id,
    case when location is not null then coalesce({{ abcd.tidied('location') }}, '(none)') end as location,
    {%- for column in names %}
    {{ abcd.tidied(column) }} as {{ column }},
    {%- endfor %}
    {%- for column in facts %}
    {{ column }},
    {%- endfor %}
    row_count,
    horizon_row_count,
    first_period,
    last_period,
    case
        {%- for month in months %}
        when measure_value_{{ month }} <> 0 or units_{{ month }} <> 0 then {{ month }}
        {%- endfor %}
    end as first_active_month,
    {%- for month in months %}
    {{ '+ ' if not loop.first }}case when coalesce(measure_value_{{ month }}, units_{{ month }}) is null then 0 else 1 end
    {%- endfor %} as month_count,
    horizon_row_count > 0 as has_horizon_rows,
    lacks_price,
    {%- for amount in monthly %}
    {%- for month in months %}
    {{ amount }}_{{ month }},
    {%- endfor %}
    {%- endfor %}
    coalesce(measure_value, 0) as measure_value,
    coalesce(revenue, 0) as revenue,
    coalesce(units, 0) as units,
    coalesce(amount_read, 0) as amount_read,
    {{ abcd.summed_row_left_out_as(['item_id', 'location'] + names) | indent(4) }} as left_out_as,
    {{ abcd.stamp() }}
from summed
