{# The rules `suspect_id`, `suspect_location` and `total_differs`, on the step `totals`. #}
{% macro doubted_totals() -%}
-- An id is labelled as a total, but was not shown to be one.
suspect_id as (
    select
        'suspect_id' as issue,
        item_key as value,
        concat(
            item_key, ' is named like a total, but no rows add up to it, so it is kept as an item. ',
            '{{ abcd.total_remedy() }}'
        ) as message
    from totals
    where item_label is not null and not is_total
    group by item_key
),

-- So is a location, where there is something that it could be the total of.
suspect_location as (
    select
        'suspect_total' as issue,
        location_key as value,
        concat(
            location_key, ' is named like a total, but no rows add up to it, so it is kept as a location. ',
            '{{ abcd.total_remedy() }}'
        ) as message
    from totals
    where location_label is not null and not is_total and (location_label = 'word' or part_count > 0)
    group by location_key
),

-- A Grand Total is not the sum of the rows that were read.
total_differs as (
    select
        'total_differs' as issue,
        item_key as value,
        concat(
            'This total is ', {{ abcd.decimal_text('amount', 'decimal(30, 2)') }}, ', but the rows that it covers add up to ',
            {{ abcd.decimal_text('parts_amount', 'decimal(30, 2)') }},
            '. Check that the extract is whole, or leave the total out with abcd_filter.'
        ) as message
    from totals
    where item_label = 'sure' and location_key = '(none)' and part_count > 0 and amount <> 0 and not adds_up
)
{%- endmacro %}


{% macro total_remedy() -%}
    If it is a total, leave it out with abcd_filter. If not, list it in abcd_not_totals.
{%- endmacro %}
