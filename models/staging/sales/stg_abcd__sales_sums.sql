{{- config(enabled=abcd.has_stock()) -}}
{%- set method = abcd.sales_method() -%}
{%- set settings = abcd.sales_settings() -%}
{%- set sales = abcd.describe_input('sales', method, settings) -%}
{%- set item_list = ref('stg_abcd__items') if settings.inputs['items'].is_given else none -%}
{%- set amounts = abcd.row_amounts(sales, settings, 'revenue') -%}
{%- set stamp = abcd.stamp([item_list] if amounts.needs_item_prices else [], staged=sales, uses_method=false) -%}
{%- set keys = ['item_id', 'location', 'left_out_as'] + (['source_file'] if sales.sources | length > 1 else []) -%}

with {{ abcd.valued_rows(sales, settings, amounts, item_list, keys, abcd.horizon(method)) }},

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
    {{ abcd.summed_row_left_out_as(sales) }} as left_out_as,
    {{ abcd.stamp_column(stamp, 'summed_from') }}
from summed
