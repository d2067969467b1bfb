{{- config(enabled=abcd.has_orders()) -}}
{%- set text = abcd.types().text -%}

with inventory as (
    select * from {{ ref('stg_abcd__inventory') }}
    where not is_rejected
),

described as (
    select * from {{ ref('stg_abcd__columns') }}
),

order_sizes as (
    select * from {{ ref('stg_abcd__order_sizes') }}
    where item_id is not null
),

items as (
    select item_id, case when segment <> 'promotional' and measure_value > 0 then measure_value else 0 end as amount
    from {{ ref('stg_abcd__known_items') }}
),

held as (
    select scope_key, item_id, on_hand + on_order as units from {{ ref('int_abcd__held_stock') }}
    where item_id is not null
),

grain as (
    select count(*) > 0 as is_local from held
    where scope_key <> ''
),

planned as (
    select {{ abcd.caseless('plan.location') }} as scope_key, plan.location, plan.item_id, plan.measure_value as amount
    from {{ ref('stg_abcd__forecasts').render() }} as plan
    inner join grain on grain.is_local
    where plan.has_horizon_rows and not plan.is_rejected
    union all
    select '' as scope_key, null as location, items.item_id, items.amount from items
    inner join grain on not grain.is_local
),

compared as (
    select
        planned.scope_key, planned.location, planned.item_id, greatest(planned.amount, 0) as amount,
        held.item_id is null as is_missing
    from planned
    left join held on planned.scope_key = held.scope_key and planned.item_id = held.item_id
),

strangers as (
    select held.* from held
    left join planned on held.scope_key = planned.scope_key and held.item_id = planned.item_id
    where planned.item_id is null and held.units > 0
),

-- An item with no row has no stock. If such items hold over a fifth of the value, the inventory is more likely cut off.
many_missing as (
    select
        min(case when is_missing and amount > 0 then {{ abcd.bytewise('item_id') }} end) as value, 'missing_inventory' as issue,
        concat(
            'It has no row for items that hold over a fifth of the value, so they would be ordered in full. ',
            'Add them, with 0 if they have none, and check that ids and locations are written as in the plan.'
        ) as message
    from compared
    having 5 * sum(case when is_missing then amount end) > sum(amount)
),

missing_location as (
    select
        min({{ abcd.bytewise('location') }}) as value, 'missing_inventory' as issue,
        'It has no row for this location of the plan, so all would be ordered in full there. Check its spelling.' as message
    from compared
    where scope_key <> '' and scope_key not in (select held.scope_key from held)
    group by scope_key
),

-- Stock stands under an id that is nearly that of an item with no row.
misspelt_id as (
    select
        strangers.item_id as value, 'missing_inventory' as issue,
        concat(
            'This stock would not count for ', min({{ abcd.bytewise('compared.item_id') }}), '. If it is that item, write it so.'
        ) as message
    from strangers
    inner join compared
        on
            compared.is_missing and strangers.scope_key = compared.scope_key
            and {{ abcd.loosely('strangers.item_id') }} = {{ abcd.loosely('compared.item_id') }}
    group by strangers.item_id
),

unclassified_stock as (
    select
        min({{ abcd.bytewise('item_id') }}) as value, 'unclassified_stock' as issue,
        concat(count(*), ' item(s) with stock have no class at their place, so they are in no order and no excess.') as message
    from strangers
    having count(*) > 0
),

unused as (
    select header, is_unlisted, lower(header) as words from described
    where input_name = 'inventory' and ignored_because is not null
),

-- Rows of one item and place add up across lots, bins and stores. They may also be the stock of several days.
repeated_rows as (
    select
        min({{ abcd.bytewise('item_id') }}) as value, 'repeated_rows' as issue,
        'This item has several rows for one place, which would be added up. If they are of several days, keep the last.' as message
    from inventory
    where
        not exists (
            select 1 from unused
            where {{ abcd.matches('unused.words', '(^|[ _])(lot|batch|bin|charge|serial|warehouse|plant|site|store|depot|lager|werk)') }}
        )
    group by item_id, scope_key
    having count(*) > 1
),

-- A header speaks of what is on its way, and no column is read as that.
unread_on_order as (
    select distinct
        header as column_name, 'unread_on_order' as issue,
        concat(
            'This column was not read, so nothing counts as on order. Name it as on_order in abcd_columns. ',
            'If it is something else, set abcd_sum_across: [', header, '].'
        ) as message
    from unused
    where
        is_unlisted and {{ abcd.matches('words', 'on.?order|ordered|in.?transit|incoming|inbound|open.?(po|purch)|bestellt|en commande') }}
        and not exists (select 1 from described where described.read_as = 'on_order')
),

headers as (
    select input_name, read_as, min(header) as header from described
    group by input_name, read_as
),

-- Stock on hand may be negative, where orders wait for it. Nothing else may.
negative as (
    select 'inventory' as input_name, source_file, source_row, item_id, 'on_order' as read_as from inventory
    where on_order < 0
    union all
    select input_name, source_file, source_row, item_id, case when min_order < 0 then 'min_order' else 'order_multiple' end as read_as
    from order_sizes
    where min_order < 0 or order_multiple < 0
),

bad_quantity as (
    select
        negative.input_name, negative.source_file as file_name, negative.source_row as row_number, headers.header as column_name,
        negative.item_id as value, 'bad_quantity' as issue, concat('Its ', negative.read_as, ' is negative. Correct it.') as message
    from negative
    left join headers on negative.input_name = headers.input_name and negative.read_as = headers.read_as
    union all
    select
        min(input_name) as input_name, max(source_file) as file_name, max(source_row) as row_number,
        cast(null as {{ text }}) as column_name,
        item_id as value, 'bad_quantity' as issue, 'This item has more than one min_order or order_multiple. Give it one.' as message
    from order_sizes
    group by item_id
    having count(distinct min_order) > 1 or count(distinct order_multiple) > 1
),

of_content as (
    select cast(null as {{ text }}) as column_name, value, issue, message from many_missing
    {%- for rule in ['missing_location', 'misspelt_id', 'unclassified_stock', 'repeated_rows'] %}
    union all
    select null as column_name, value, issue, message from {{ rule }}
    {%- endfor %}
    union all
    select column_name, null as value, issue, message from unread_on_order
),

issues as (
    select * from bad_quantity
    union all
    select 'inventory' as input_name, null as file_name, null as row_number, column_name, value, issue, message from of_content
)

{{ abcd.stored_issues() }}
