{%- set method = abcd.method_settings() -%}
{%- set has_item_list = abcd.operating_settings().inputs['items'].values() | select | list -%}
{%- set dimensions = abcd.dimensions(method).values() | list -%}
{%- set horizon = abcd.horizon(method) -%}
{%- set attributes = dimensions + ['item_name', 'first_sale_date', 'is_promotional'] -%}
{%- set stamp = abcd.stamp(
    [ref('stg_abcd__forecasts'), ref('int_abcd__months')] + ([ref('stg_abcd__items')] if has_item_list else [])
) -%}

with forecasts as (
    select * from {{ ref('stg_abcd__forecasts') }}
    where not is_rejected
),

months as (
    select * from {{ ref('int_abcd__months') }}
),

described as (
    select
        item_id,
        {{ attributes | join(', ') }},
        has_first_sale_column,
        -- The latest period wins. Past that, any order will do that is not the order of the rows.
        row_number() over (
            partition by item_id
            order by
                {%- if not has_item_list %}
                last_period desc nulls last,
                {%- endif %}
                {%- for column in dimensions + ['item_name'] %}
                {{ abcd.bytewise(column) }} nulls last,
                {%- endfor %}
                first_sale_date nulls last,
                is_promotional desc nulls last
        ) as preference
    from (
        select
            item_id,
            {{ attributes | join(', ') }},
            has_first_sale_column
            {%- if not has_item_list %},
            max(last_period) as last_period
            {%- endif %}
        from {{ ref('stg_abcd__items' if has_item_list else 'stg_abcd__forecasts') }}
        where not is_rejected
        group by item_id, {{ attributes | join(', ') }}, has_first_sale_column
    ) as descriptions
),

listed as (
    select * from described
    where preference = 1
),

sold as (
    select
        item_id,
        sum(measure_value) as measure_value,
        sum(revenue) as revenue,
        sum(units) as units,
        sum(greatest(abs(measure_value), abs(units))) as gross_amount,
        min(first_active_month) as first_active_month,
        bool_or(has_horizon_rows) as has_horizon_rows,
        bool_or(lacks_price) as lacks_price,
        bool_or(revenue <> 0) as has_revenue
    from forecasts
    group by item_id
),

whole_input as (
    select coalesce(bool_or(has_revenue), false) as has_revenue from sold
),

segmented as (
    select
        coalesce(listed.item_id, sold.item_id) as item_id,
        {%- for column in dimensions %}
        listed.{{ column }},
        {%- endfor %}
        listed.item_name,
        listed.first_sale_date,
        sold.measure_value,
        sold.units,
        sold.gross_amount,
        sold.first_active_month,
        listed.item_id is not null as is_listed,
        coalesce(sold.has_horizon_rows, false) as has_horizon_rows,
        coalesce(sold.lacks_price, false) as lacks_price,
        case
            when coalesce(listed.is_promotional, whole_input.has_revenue and sold.revenue = 0 and sold.units > 0)
                then 'promotional'
            {%- if method.new_item_months %}
            when
                listed.has_first_sale_column
                and coalesce(
                    listed.first_sale_date > date '{{ abcd.shift_month(method.as_of, -method.new_item_months) }}', true
                )
                then 'new'
            {%- endif %}
            else 'in_line'
        end as segment
    from listed
    full outer join sold on listed.item_id = sold.item_id
    cross join whole_input
)

select
    segmented.item_id,
    segmented.item_name,
    {%- for column in dimensions %}
    coalesce({{ column }}_names.name, '(none)') as {{ column }},
    {%- endfor %}
    segmented.segment,
    coalesce(case when segmented.segment = 'promotional' then segmented.units else segmented.measure_value end, 0)
        as measure_value,
    coalesce(segmented.gross_amount, 0) as gross_amount,
    months.months_for_xyz as month_count,
    segmented.is_listed,
    segmented.has_horizon_rows,
    segmented.lacks_price,
    {{ abcd.stamp_column(stamp) }}
from segmented
-- XYZ counts from a new item's first month.
left join months
    on months.month_number = case
        when segmented.segment = 'new'
            then greatest(1, least(
                segmented.first_active_month, {{ abcd.month_number('segmented.first_sale_date', horizon) }}
            ))
        else 1
    end
{%- for column in dimensions %}
left join ({{ abcd.common_spellings('listed', column) }}) as {{ column }}_names
    on segmented.{{ column }} = {{ column }}_names.spelling
{%- endfor %}
