{{- config(enabled=abcd.has_orders()) -}}

with inventory as (
    select * from {{ ref('stg_abcd__inventory') }}
    where not is_rejected
),

levels as (
    select count(*) > 0 as are_local from {{ ref('int_abcd__expected_demand') }}
    where scope_key <> '' and is_planned
),

-- Stock counts where it stands if there are levels for locations. Otherwise all locations are one stock.
placed as (
    select
        case when levels.are_local then inventory.scope_key else '' end as scope_key,
        inventory.item_id,
        inventory.on_hand,
        inventory.on_order
    from inventory
    cross join levels
),

held as (
    select scope_key, item_id, sum(on_hand) as on_hand, sum(on_order) as on_order from placed
    group by scope_key, item_id
)

{{ abcd.stamped_even_if_empty('held') }}
