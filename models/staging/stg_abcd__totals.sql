{{- config(enabled=abcd.is_enabled()) -}}

-- Finds the lines of the plan and the sales that are totals of other lines. A name's label is `sure` for Grand Total, `label` for
-- Total alone, and `word` for Skin Total.
with summed as (
    select 'forecasts' as input_name, source_number, item_id, location, left_out_as, first_period, row_count, amount_read
    from {{ ref('stg_abcd__forecast_sums') }}
    {%- if abcd.settings().inputs.sales.is_given %}
    union all
    select 'sales' as input_name, source_number, item_id, location, left_out_as, first_period, row_count, amount_read
    from {{ ref('stg_abcd__sales_sums') }}
    {%- endif %}
),

listed_items as (
    select distinct item_id from {{ ref('stg_abcd__items') }}
    where not is_rejected
),

real_names as (
    select distinct input_name, {{ abcd.caseless('name') }} as name from {{ ref('stg_abcd__setting_entries') }}
    where setting = 'abcd_not_totals'
),

-- The ids that the reader found to be named as the mean, the largest or the smallest of a file's others, and to be so.
statistics as (
    select distinct input_name, source_number, value as name from {{ ref('stg_abcd__headers') }}
    where holds = 'statistic'
),

-- As aggregates, the names are matched once each. With distinct, the optimizer would match every row.
names as (
    select input_name, min(item_id) as name from summed
    group by input_name, item_id
    union distinct
    select input_name, min(location) as name from summed
    where location is not null
    group by input_name, location
),

labels as (
    select
        names.input_name,
        names.name,
        case when real_names.name is null then {{ abcd.total_label('names.name') | indent(8) }} end as label,
        listed_items.item_id is not null as is_listed
    from names
    left join real_names on names.input_name = real_names.input_name and {{ abcd.caseless('names.name') }} = real_names.name
    left join listed_items on names.name = listed_items.item_id
),

-- Most inputs have no label and no blank id, and so nothing to add up.
marked as (
    select input_name from labels
    where label is not null or name is null
    union distinct
    select input_name from statistics
),

-- The item list vouches for an id.
labelled as (
    select
        summed.*,
        coalesce(summed.item_id, '') as item_key,
        coalesce(summed.location, '(none)') as location_key,
        case
            when statistics.name is not null and not of_item.is_listed then 'statistic'
            when of_item.label = 'sure' or not of_item.is_listed then of_item.label
        end as item_label,
        of_location.label as location_label
    from summed
    left join statistics
        on
            summed.input_name = statistics.input_name and summed.source_number = statistics.source_number
            and summed.item_id = statistics.name
    left join labels as of_item on summed.input_name = of_item.input_name and summed.item_id = of_item.name
    left join labels as of_location on summed.input_name = of_location.input_name and summed.location = of_location.name
    where
        coalesce(summed.left_out_as, 'bad_row') in ('bad_row', 'filter')
        and summed.input_name in (select marked.input_name from marked)
),

spanning as (
    select
        *,
        item_key = '' or coalesce(item_label <> 'word', false) as spans_items,
        coalesce(location_label <> 'word', false) as spans_locations
    from labelled
),

-- A line that may be a total, with the items and locations that it would cover. The empty text is all of them.
-- With a label, each figure may have been rounded to a whole number. With none, only to a cent.
candidates as (
    select
        input_name, source_number, item_key, location_key, item_label, location_label,
        case when spans_items then '' else item_key end as covered_item,
        case when spans_locations or (spans_items and location_key = '(none)') then '' else location_key end as covered_location,
        case when coalesce(item_label, location_label) is null then {{ abcd.exact('0.005') }} else {{ abcd.exact('0.5') }} end as slack,
        sum(row_count) as row_count,
        sum(amount_read) as amount,
        count(case when left_out_as is null then 1 end) = 0 as is_unusable,
        min(first_period) is null as has_no_period
    from spanning
    where (item_key = '' or item_label is not null or location_label is not null) and left_out_as is distinct from 'filter'
    group by input_name, source_number, item_key, location_key, item_label, location_label, spans_items, spans_locations
),

parts as (
    select
        input_name,
        source_number,
        case when grouping(item_key) = 1 then '' else item_key end as covered_item,
        case when grouping(location_key) = 1 then '' else location_key end as covered_location,
        count(*) as part_count,
        sum(row_count) as part_row_count,
        sum(amount_read) as whole_amount,
        sum(case when left_out_as = 'filter' then 0 else amount_read end) as parts_amount,
        count(case when left_out_as = 'bad_row' then 1 end) > 0 as has_bad_rows
    from spanning
    where not spans_items and not spans_locations
    group by grouping sets ( -- noqa: PRS
        (input_name, source_number), (input_name, source_number, item_key), (input_name, source_number, location_key)
    )
),

-- A total may be of the rows before abcd_filter or after it, and may include a cell that could not be read.
compared as (
    select
        candidates.*,
        coalesce(parts.part_count, 0) as part_count,
        parts.parts_amount,
        coalesce(
            {%- for parts_amount in ['parts.whole_amount', 'parts.parts_amount'] %}
            {{ 'or ' if not loop.first }}{{ abcd.adds_up(
                'candidates.amount', parts_amount, 'parts.part_row_count + candidates.row_count', 'candidates.slack'
            ) }}
            {%- endfor %}
            or (parts.has_bad_rows and candidates.amount > parts.whole_amount),
            false
        ) as adds_up
    from candidates
    left join parts
        on
            candidates.input_name = parts.input_name and candidates.source_number = parts.source_number
            and candidates.covered_item = parts.covered_item and candidates.covered_location = parts.covered_location
),

-- A line is a total if it has a label such as Total, or no id, and the lines that it would cover add up to it. So is one that
-- could not be an item anyway. The others here are only doubted.
lines as (
    select
        input_name, source_number, item_key, location_key, item_label, location_label, amount, part_count, parts_amount, adds_up,
        case
            when item_label in ('sure', 'statistic') or location_label = 'sure' then true
            when item_label = 'label' or location_label = 'label' then adds_up or is_unusable
            when item_key = '' then adds_up and part_count > 1
            else item_label is not null and is_unusable and has_no_period
        end as is_total
    from compared
)

{{ abcd.stamped_even_if_empty('lines') }}
