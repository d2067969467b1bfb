{{- config(enabled=abcd.is_enabled()) -}}

with totals as (
    select * from {{ ref('stg_abcd__totals') }}
),

described as (
    select * from {{ ref('stg_abcd__columns') }}
),

receipt as (
    select * from {{ ref('stg_abcd__receipt') }}
),

forecasts as (
    select * from {{ ref('stg_abcd__forecasts') }}
    where not is_rejected
),

items as (
    select * from {{ ref('stg_abcd__known_items') }}
    where segment <> 'promotional' and measure_value <> 0
),

listed_items as (
    select item_id from {{ ref('stg_abcd__items') }}
    where not is_rejected
),

real_names as (
    select {{ abcd.caseless('name') }} as name from {{ ref('stg_abcd__setting_entries') }}
    where input_name = 'forecasts' and setting = 'abcd_not_totals'
),

-- A file's figures say that an id sums up the others and its name does not, or the other way round. The item list vouches for it.
suspect_summary as (
    select distinct described.source_name as file_name, described.input_name, described.value, described.issue, described.message
    from described
    inner join {{ ref('stg_abcd__lines').render() }} as lines on described.input_name = lines.input_name and described.value = lines.item_id
    where
        described.issue is not null and lines.rejected_as is null
        and described.value not in (select listed_items.item_id from listed_items)
),

-- An id is labelled as a total, but was not shown to be one.
suspect_id as (
    select distinct
        input_name, item_key as value, 'suspect_id' as issue,
        concat(item_key, ' is named like a total, but no rows add up to it, so it is kept as an item.') as message
    from totals
    where item_label is not null and not is_total
),

-- So is a location, where there is something that it could be the total of.
suspect_location as (
    select distinct
        input_name, location_key as value, 'suspect_total' as issue,
        concat(location_key, ' is named like a total, but no rows add up to it, so it is kept as a location.') as message
    from totals
    where location_label is not null and not is_total and (location_label = 'word' or part_count > 0)
),

-- A table's item is named like a row of averages. In a file, the reader has compared its figures with the others'.
suspect_mean as (
    select
        'forecasts' as input_name, item_id as value, 'suspect_total' as issue,
        concat(item_id, ' is named like a mean, and is classified as an item.') as message
    from items
    where
        {{ abcd.matches(abcd.caseless('item_id'), abcd.total_patterns().mean) }}
        and exists (select 1 from described where described.input_name = 'forecasts' and described.sha256 is null)
        and item_id not in (select listed_items.item_id from listed_items)
        and {{ abcd.caseless('item_id') }} not in (select real_names.name from real_names) -- noqa: RF02
),

portfolio as (
    select
        count(*) as item_count,
        count(case when {{ abcd.matches('item_id', '[0-9]') }} then 1 end) as ids_with_digits,
        sum(measure_value) as net_value
    from items
),

-- An item is worth all the others together. Among a few items that is chance, unless its id is unlike theirs.
sum_of_the_rest as (
    select
        'forecasts' as input_name, items.item_id as value, 'suspect_total' as issue,
        concat(items.item_id, ' is worth as much as all other items together, and is classified as an item.') as message
    from items
    cross join portfolio
    where
        {{ abcd.adds_up(
            'items.measure_value', '(portfolio.net_value - items.measure_value)', 'portfolio.item_count', abcd.exact('0.005')
        ) }}
        and (
            portfolio.item_count > 12
            or (
                portfolio.item_count > 2
                and portfolio.ids_with_digits = portfolio.item_count - 1
                and not {{ abcd.matches('items.item_id', '[0-9]') }}
            )
        )
        and items.item_id not in (select suspect_summary.value from suspect_summary)
        and items.item_id not in (select listed_items.item_id from listed_items)
        and {{ abcd.caseless('items.item_id') }} not in (select real_names.name from real_names) -- noqa: RF02
),

location_values as (
    select location, sum(measure_value) as own_value, sum(sum(measure_value)) over () as all_value from forecasts
    where location is not null
    group by location
),

-- Only a location that holds half of all value could be the sum of the others.
halves as (
    select location from location_values
    where
        own_value > 0 and 100 * abs(2 * own_value - all_value) <= own_value
        and {{ abcd.caseless('location') }} not in (select real_names.name from real_names) -- noqa: RF02
),

halves_by_item as (
    select
        halves.location,
        sum(case when forecasts.location = halves.location then forecasts.measure_value else 0 end) as own_value,
        sum(case when forecasts.location = halves.location then 0 else forecasts.measure_value end) as other_value,
        count(distinct forecasts.location) as location_count
    from forecasts
    cross join halves
    group by halves.location, forecasts.item_id
),

-- For every item, a location is worth all the others together.
sum_of_other_locations as (
    select
        'forecasts' as input_name, location as value, 'suspect_total' as issue,
        concat(location, ' is, for every item, the sum of the other locations, and is kept as a location.') as message
    from halves_by_item
    group by location
    having
        count(*) > 1
        and max(location_count) > 2
        and count(*) = count(case when {{ abcd.adds_up('own_value', 'other_value', 'location_count', abcd.exact('0.5')) }} then 1 end)
),

suspects as (
    select * from suspect_summary
    {%- for rule in ['suspect_id', 'suspect_location', 'suspect_mean', 'sum_of_the_rest', 'sum_of_other_locations'] %}
    union all
    select null as file_name, {{ rule }}.* from {{ rule }}
    {%- endfor %}
),

-- A Grand Total is not the sum of the rows that were read.
total_differs as (
    select
        input_name, item_key as value, 'total_differs' as issue,
        concat(
            'This total is ', {{ abcd.decimal_text('amount', 'decimal(30, 2)') }}, ', but the rows that it covers add up to ',
            {{ abcd.decimal_text('parts_amount', 'decimal(30, 2)') }},
            '. Check that the extract is whole, or leave the total out with abcd_filter.'
        ) as message
    from totals
    where item_label = 'sure' and location_key = '(none)' and part_count > 0 and amount <> 0 and not adds_up
),

controlled as (
    select
        inputs.input_name,
        sum(receipt.amount_in_horizon) as amount,
        cast(inputs.control_total as {{ abcd.types().wide_total }}) as control_total
    from receipt
    inner join {{ ref('stg_abcd__inputs').render() }} as inputs on receipt.input_name = inputs.input_name
    where inputs.has_amounts
    group by inputs.input_name, inputs.control_total
),

-- The rows in the horizon do not add up to abcd_control_total.
control_total as (
    select
        input_name, 'control_total' as issue,
        concat(
            'The rows in the horizon add up to ', {{ abcd.decimal_text('amount', 'decimal(30, 2)') }},
            ', but abcd_control_total is ', {{ abcd.decimal_text('control_total', 'decimal(30, 2)') }},
            '. Check that the extract is whole and that abcd_filter is right, or correct the total.'
        ) as message
    from controlled
    where 2 * abs(amount - control_total) > 1 and 1000000 * abs(amount - control_total) > abs(control_total)
),

-- The checks of unused columns read a table again, and must see the rows that were summed. A file's view refuses one that has changed.
read_again as (
    select distinct input_name from described
    where sha256 is null and input_name in ('forecasts', 'sales') and (hint is not null or setting is not null)
),

readings as (
    select input_name, horizon_row_count as rows_gone, measure_value as amount_gone, measure_value as amount
    from {{ ref('stg_abcd__lines') }}
    where input_name in (select read_again.input_name from read_again)
    union all
    select input_name, -1 as rows_gone, -measure_value as amount_gone, 0 as amount from {{ ref('stg_abcd__amounts') }}
    where is_in_horizon and input_name in (select read_again.input_name from read_again)
),

-- A view that adds up floats may differ a little from one reading to the next.
changed_table as (
    select input_name, 'unreadable_input' as issue, 'It has changed since its rows were summed. Run a whole dbt build.' as message
    from readings
    group by input_name
    having sum(rows_gone) <> 0 or 1000000 * abs(sum(amount_gone)) > abs(sum(amount)) + 1000
),

of_totals as (
    select
        file_name, input_name, value, issue,
        concat(message, ' If it is a total, leave it out with abcd_filter. If not, list it in abcd_not_totals.') as message
    from suspects
    union all
    select null as file_name, input_name, value, issue, message from total_differs
    union all
    select null as file_name, input_name, null as value, issue, message from control_total
    union all
    select null as file_name, input_name, null as value, issue, message from changed_table
),

issues as (
    select *, null as row_number, null as column_name from of_totals
)

{{ abcd.stored_issues() }}
