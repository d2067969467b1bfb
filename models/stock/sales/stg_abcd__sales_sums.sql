{{- config(enabled=abcd.has_stock()) -}}
{%- set settings = abcd.settings(for_sales=true) -%}
{%- set sales = abcd.described('sales', settings) -%}
{%- set amounts = abcd.row_amounts(sales, settings) -%}
{%- set keys = ['item_id', 'location', 'left_out_as'] + (['source_file'] if sales.has_several_files else []) -%}
{%- set has_plan = 'planned_units' in sales.found -%}
{%- set has_factor = has_plan and 'unit_factor' in sales.converts -%}

with {{ abcd.valued_rows(sales, settings, keys, (['planned_units'] if has_plan else []) + (['unit_factor'] if has_factor else [])) }},

summed as (
    select
        {%- for column in keys %}
        {{ column }},
        {%- endfor %}
        month_number,
        count(*) as row_count,
        min(period) as first_period,
        max(period) as last_period,
        {{ dbt.bool_or('coalesce(lacks_price, false)') }} as lacks_price,
        {%- if has_plan %}
        coalesce(sum({{ abcd.scaled('planned_units', 'unit_factor') if has_factor else 'planned_units' }}), 0) as planned_units,
        {%- else %}
        cast(null as {{ abcd.types().amount }}) as planned_units,
        {%- endif %}
        coalesce(sum(revenue), 0) as revenue,
        coalesce(sum(units), 0) as units
    from valued
    group by {{ keys | join(', ') }}, month_number
)

-- Month 12 is the last before the cycle. Later ones play no part, and earlier ones count back from 0.
select
    {{ abcd.tidied_keys(sales) }},
    month_number,
    row_count,
    case when month_number <= 12 then row_count else 0 end as horizon_row_count,
    first_period,
    last_period,
    lacks_price,
    revenue as amount_read,
    case when month_number <= 12 then revenue else 0 end as measure_value,
    case when month_number <= 12 then units else 0 end as units,
    planned_units,
    {{ abcd.summed_row_left_out_as(sales) }} as left_out_as,
    {{ abcd.stamp() }}
from summed
