{# A query for the lines that may be totals and were kept, and the totals that do not add up. #}
{% macro doubted_totals(lines) -%}
with totals as (
    select * from {{ lines }}
),

summaries as (
    select distinct item_key, statistic, adds_up, is_total from totals
    where statistic is not null
),

-- An item's figures say that it sums up the others and its label does not, or the other way round.
suspect_summary as (
    select distinct
        'suspect_total' as issue,
        item_key as value,
        concat(
            item_key,
            case
                when adds_up then concat(' is, in every month, the ', statistic, ' of the other items, and')
                else ' is named like a mean, but is not that of the other items, so it'
            end,
            ' is kept as an item. {{ abcd.total_remedy() }}'
        ) as message
    from summaries
    where not is_total
),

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
    where item_label is not null and not is_total and item_key not in (select summaries.item_key from summaries)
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
    where
        item_label = 'sure' and location_key = '(none)' and part_count > 0 and amount <> 0 and not adds_up
        and item_key not in (select summaries.item_key from summaries)
)

{% for rule in ['suspect_summary', 'suspect_id', 'suspect_location', 'total_differs'] -%}
select * from {{ rule }}{{ '\nunion all\n' if not loop.last }}
{%- endfor %}
{%- endmacro %}


{% macro total_remedy() -%}
    If it is a total, leave it out with abcd_filter. If not, list it in abcd_not_totals.
{%- endmacro %}
