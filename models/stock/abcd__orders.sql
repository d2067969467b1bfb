{{- config(enabled=abcd.has_orders(), materialized='view', contract={'enforced': true}) -}}
{%- set quantity = abcd.types().quantity -%}

with runs as (
    select run_id from {{ ref('abcd__published_runs').render() }}
    where is_current
),

-- An item's position is what it has on hand and on order. Once another run is current, these rows are no longer shown.
positions as (
    select standing.*, standing.on_hand + standing.on_order as stock_position
    from {{ ref('int_abcd__positions').render() }} as standing
    inner join runs on standing.run_id = runs.run_id
),

-- It is in excess beyond both its level and all that it is expected to sell.
needs as (
    select
        *,
        greatest(order_up_to - stock_position, 0) as needed,
        greatest(stock_position - greatest(order_up_to, horizon_demand), 0) as excess_units,
        stock_position < lead_time_demand as is_short
    from positions
),

-- What is needed is raised to the least that can be ordered, and then to a multiple.
raised as (
    select *, case when needed > 0 then greatest(needed, coalesce(min_order, 0)) else 0 end as least_order from needs
),

orders as (
    select
        *,
        cast(case
            when mod(least_order, order_multiple) > 0 then least_order + order_multiple - mod(least_order, order_multiple)
            else least_order
        end as {{ quantity }}) as order_quantity
    from raised
),

-- The rest words each order.
figures as (
    select
        *,
        {%- for name in ['order_quantity', 'order_up_to', 'stock_position', 'lead_time_demand', 'excess_units'] %}
        {{ abcd.in_words(name, 4) }} as {{ name }}_words{{ ',' if not loop.last }}
        {%- endfor %}
    from orders
)

select
    run_id,
    as_of_date,
    nullif(scope, '') as location,
    item_id,
    abcd_class,
    order_up_to,
    on_hand,
    on_order,
    order_quantity,
    {{ abcd.rounded('order_quantity * unit_value', 'wide_total') }} as order_value,
    is_short,
    cast(excess_units as {{ quantity }}) as excess_units,
    {{ abcd.rounded('excess_units * unit_value', 'wide_total') }} as excess_value,
    cast(case when order_quantity > 0 then row_number() over (
        partition by scope
        order by order_quantity > 0 desc, abcd_class asc, is_short desc, measure_value desc, {{ abcd.bytewise('item_id') }} asc
    ) end as integer) as priority,
    concat(
        case when order_quantity > 0 then concat('Order ', order_quantity_words) else 'Order nothing' end,
        ': it has ', stock_position_words, ' on hand and on order, against a level of ', order_up_to_words,
        case when order_quantity > needed then ', and the order is raised to a size that can be placed' else '' end,
        case when is_short then concat(', and runs out first, as ', lead_time_demand_words, ' will sell in the lead time') else '' end,
        case when excess_units > 0 then concat(', and ', excess_units_words, ' more than it is expected to sell') else '' end,
        '.'
    ) as explanation
from figures
