{# A query for each line of the summed forecasts or sales that may be a total. `item_months` has each item's amount by source and month. #}
{% macro total_lines(summed, item_months, item_list, settings) -%}
with listed_items as (
    select distinct item_id from {{ item_list }}
    where not is_rejected
),

-- As aggregates, the names are matched once each. With distinct, the optimizer would match every row.
names as (
    select min(item_id) as name from {{ summed }}
    group by item_id
    union distinct
    select min(location) as name from {{ summed }}
    where location is not null
    group by location
),

labels as (
    select
        name,
        {{ abcd.total_label('name', settings) }} as label
    from names
),

-- The item list vouches for an id. Nothing vouches for a location but abcd_not_totals.
item_labels as (
    select labels.* from labels
    left join listed_items on labels.name = listed_items.item_id
    where labels.label = 'sure' or (labels.label is not null and listed_items.item_id is null)
),

location_labels as (
    select * from labels
    where label is not null
),

-- Most plans have no label and no blank id, and so nothing to add up.
sums as (
    select
        source_number,
        coalesce(item_id, '') as item_key,
        coalesce(location, '(none)') as location_key,
        left_out_as,
        first_period,
        row_count,
        amount_read
    from {{ summed }}
    where
        coalesce(left_out_as, 'bad_row') in ('bad_row', 'filter')
        and exists (select 1 from labels where labels.label is not null or labels.name is null)
),

labelled as (
    select
        sums.*,
        item_labels.label as item_label,
        location_labels.label as location_label,
        sums.item_key = '' or coalesce(item_labels.label <> 'word', false) as spans_items,
        coalesce(location_labels.label <> 'word', false) as spans_locations
    from sums
    left join item_labels on sums.item_key = item_labels.name
    left join location_labels on sums.location_key = location_labels.name
),

-- A line that may be a total, with the items and locations that it would cover. The empty text is all of them.
candidates as (
    select
        source_number,
        item_key,
        location_key,
        item_label,
        location_label,
        case when spans_items then '' else item_key end as covered_item,
        case when spans_locations or (spans_items and location_key = '(none)') then '' else location_key end
            as covered_location,
        sum(row_count) as row_count,
        sum(amount_read) as amount,
        count(case when left_out_as is null then 1 end) = 0 as is_unusable,
        min(first_period) is null as has_no_period
    from labelled
    where (item_key = '' or item_label is not null or location_label is not null) and left_out_as is distinct from 'filter'
    group by source_number, item_key, location_key, item_label, location_label, spans_items, spans_locations
),

parts as (
    select
        source_number,
        case when grouping(item_key) = 1 then '' else item_key end as covered_item,
        case when grouping(location_key) = 1 then '' else location_key end as covered_location,
        count(*) as part_count,
        sum(row_count) as row_count,
        sum(amount_read) as amount,
        sum(case when left_out_as = 'filter' then 0 else amount_read end) as amount_after_filter,
        count(case when left_out_as = 'bad_row' then 1 end) > 0 as has_bad_rows
    from labelled
    where not spans_items and not spans_locations
    group by cube(source_number, item_key, location_key)
),

compared as (
    select
        candidates.*,
        coalesce(parts.part_count, 0) as part_count,
        parts.amount_after_filter as parts_amount,
        {%- set figures = 'parts.row_count + candidates.row_count' %}
        {%- set slack = 'case when coalesce(candidates.item_label, candidates.location_label) is null then '
            ~ abcd.exact('0.005') ~ ' else ' ~ abcd.exact('0.5') ~ ' end' %}
        coalesce(
            {{ abcd.adds_up('candidates.amount', 'parts.amount', figures, slack) }}
            or {{ abcd.adds_up('candidates.amount', 'parts.amount_after_filter', figures, slack) }},
            false
        ) as adds_up,
        coalesce(parts.has_bad_rows and candidates.amount > parts.amount, false) as may_include_bad_rows
    from candidates
    left join parts
        on
            candidates.source_number = parts.source_number
            and candidates.covered_item = parts.covered_item
            and candidates.covered_location = parts.covered_location
            and (parts.covered_item = '' or parts.covered_location = '')
),

judged as (
    select
        source_number,
        item_key,
        location_key,
        item_label,
        location_label,
        amount,
        part_count,
        parts_amount,
        adds_up or may_include_bad_rows as adds_up,
        case
            when item_label = 'sure' or location_label = 'sure' then true
            when item_label = 'label' or location_label = 'label' then adds_up or may_include_bad_rows or is_unusable
            when item_key = '' then adds_up and part_count > 1
            else item_label is not null and is_unusable and has_no_period
        end as is_total
    from compared
),

summary_rows as (
    {{ abcd.summary_rows(item_months, 'labels', 'listed_items', settings) | indent(4) }}
),

summed as (
    select source_number, item_id, location, amount_read from {{ summed }}
)

select *, cast(null as {{ abcd.types().text }}) as statistic from judged
union all
select
    summary_rows.source_number, summary_rows.item_key, coalesce(summed.location, '(none)') as location_key,
    null as item_label, null as location_label, summed.amount_read as amount, 0 as part_count, null as parts_amount,
    summary_rows.adds_up, summary_rows.is_total, summary_rows.statistic
from summary_rows
inner join summed on summary_rows.source_number = summed.source_number and summary_rows.item_key = summed.item_id
{%- endmacro %}
