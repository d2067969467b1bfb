{{- config(enabled=abcd.has_orders()) -}}
{%- set quantity = abcd.types().quantity -%}

-- The rows that say how much of an item can be ordered, in the item list or, with none, in the plan. Zero sets no limit.
with given as (
    select 'items' as input_name, source_file, source_row, item_id, min_order, order_multiple from {{ ref('stg_abcd__items') }}
    where not is_rejected
    union all
    select input_name, source_file, source_row, item_id, min_order, order_multiple from {{ ref('stg_abcd__amounts') }}
    where coalesce(min_order, order_multiple) is not null and left_out_as is null
),

sizes as (
    select
        given.input_name,
        {{ abcd.trimmed('given.item_id') }} as item_id,
        cast(nullif(given.min_order, 0) as {{ quantity }}) as min_order,
        cast(nullif(given.order_multiple, 0) as {{ quantity }}) as order_multiple,
        min(given.source_file) as source_file,
        min(given.source_row) as source_row
    from given
    where given.min_order <> 0 or given.order_multiple <> 0
    group by given.input_name, given.item_id, given.min_order, given.order_multiple
)

{{ abcd.stamped_even_if_empty('sizes') }}
