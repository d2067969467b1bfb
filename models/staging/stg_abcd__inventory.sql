{{- config(enabled=abcd.has_orders()) -}}
{%- set layout, quantity = abcd.layout_of('inventory', abcd.settings()), abcd.types().quantity -%}

-- Each row of the inventory under our names and types. A blank quantity is none.
with typed as (
    {{ abcd.input_rows(layout, ['inventory'], 0) }}
),

tidied as (
    select
        {{ abcd.trimmed('item_id') }} as item_id,
        case when location is not null then coalesce({{ abcd.tidied('location') }}, '(none)') end as location,
        cast(coalesce(on_hand, 0) as {{ quantity }}) as on_hand,
        cast(coalesce(on_order, 0) as {{ quantity }}) as on_order,
        columns_id, source_number, source_file, source_row, shape_problem, unread_column, unread_value,
        {{ abcd.listed_row_rejected_as(layout, []) | indent(8) }} as rejected_as
    from typed
),

-- With no locations, a row is of the one stock that serves them all.
inventory as (
    select
        *,
        coalesce({{ abcd.caseless('location') }}, '') as scope_key,
        rejected_as is not null as is_rejected
    from tidied
)

{{ abcd.stamped_even_if_empty('inventory') }}
