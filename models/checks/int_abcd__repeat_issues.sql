{{- config(enabled=abcd.is_enabled()) -}}
{%- set version = abcd.value_patterns().version -%}

-- Only an item with more rows than months at some location can have repeated rows.
with lines as (
    select
        input_name,
        item_id,
        sum(horizon_row_count) as horizon_row_count,
        sum(horizon_row_count) > greatest(1, max(month_count), count(distinct case when horizon_row_count > 0 then month_number end))
            as is_crowded
    from {{ ref('stg_abcd__lines') }}
    where input_name in ('forecasts', 'sales') and rejected_as is null
    group by input_name, item_id, location
),

crowded as (
    select distinct input_name, item_id from lines
    where is_crowded
),

-- A spot is an item, a location and a period.
spots as (
    select
        amounts.input_name,
        amounts.item_id,
        count(*) > 1 and coalesce(min(amounts.measure_value), min(amounts.base_units), 0) <> 0 as is_repeated,
        min(coalesce(amounts.measure_value, 0)) = max(coalesce(amounts.measure_value, 0))
        and min(coalesce(amounts.base_units, 0)) = max(coalesce(amounts.base_units, 0))
        and min(amounts.source_number) = max(amounts.source_number) as has_equal_rows
    from {{ ref('stg_abcd__amounts').render() }} as amounts
    inner join crowded on amounts.input_name = crowded.input_name and {{ abcd.trimmed('amounts.item_id') }} = crowded.item_id
    where amounts.left_out_as is null and amounts.is_in_horizon
    group by amounts.input_name, amounts.item_id, amounts.location, amounts.counted_on
),

counted_spots as (
    select input_name, 1 as spot_count from spots
    union all
    select lines.input_name, lines.horizon_row_count as spot_count from lines
    left join crowded on lines.input_name = crowded.input_name and lines.item_id = crowded.item_id
    where crowded.item_id is null
),

spot_counts as (
    select input_name, sum(spot_count) as spot_count from counted_spots
    group by input_name
),

-- The unused columns, those that a filter looks in, and the file itself. A blank is a version too.
labels as (
    select
        cells.input_name, cells.slot, cells.header, cells.hint, cells.item_id, cells.location, cells.period,
        case when cells.hint = 'stack' then coalesce(trim(cells.cell), '') else nullif(trim(cells.cell), '') end as label
    from {{ ref('stg_abcd__cells').render() }} as cells
    inner join crowded on cells.input_name = crowded.input_name and {{ abcd.trimmed('cells.item_id') }} = crowded.item_id
    where cells.is_counted
),

real_names as (
    select distinct input_name, {{ abcd.caseless('name') }} as name from {{ ref('stg_abcd__setting_entries') }}
    where setting = 'abcd_not_totals'
),

-- Each spot with the least and the greatest value that its rows have in each column.
ranges as (
    select
        labels.input_name, labels.slot, labels.header, labels.hint, labels.item_id, labels.location, labels.period,
        min({{ abcd.bytewise('labels.label') }}) as least_value,
        max({{ abcd.bytewise('labels.label') }}) as greatest_value,
        count(labels.label) between 1 and count(*) - 1 as has_blanks,
        count(distinct case when labels.hint = 'customer' then labels.label end) = count(*) as tells_rows_apart,
        count(case
            when labels.hint = 'customer' and real_names.name is null
                then case when {{ abcd.total_label('labels.label') }} in ('sure', 'label') then 1 end
        end) > 0 as has_total
    from labels
    left join real_names on labels.input_name = real_names.input_name and {{ abcd.caseless('labels.label') }} = real_names.name
    group by labels.input_name, labels.slot, labels.header, labels.hint, labels.item_id, labels.location, labels.period
    having count(*) > 1
),

-- If each row of a spot is another customer's, city's or store's, that explains them.
explained as (
    select
        *,
        count(case when tells_rows_apart then 1 end) over (partition by input_name, item_id, location, period) > 0 as is_explained
    from ranges
),

varying as (
    select
        input_name,
        header,
        hint,
        count(*) as repeat_count,
        count(case when not is_explained then 1 end) as unexplained_count,
        least(count(distinct least_value), count(distinct greatest_value)) as value_count,
        count(case when has_total then 1 end) > 0 as has_total,
        count(case when hint = 'order' then 1 end) over (partition by input_name) > 0 as has_order_lines,
        min(least_value) as one_value,
        max(greatest_value) as another_value
    from explained
    where least_value <> greatest_value and hint is not null
    group by input_name, slot, header, hint
),

in_context as (
    select varying.*, inputs.where_to_set, 5 * varying.unexplained_count >= 4 * spot_counts.spot_count as is_everywhere from varying
    inner join spot_counts on varying.input_name = spot_counts.input_name
    inner join {{ ref('stg_abcd__inputs').render() }} as inputs on varying.input_name = inputs.input_name
),

-- A column's header or its values speak of versions. Or we do not know it, and nearly every spot has several of its few values, as
-- versions would, while the rows are no order lines. An unused date counts so only if every spot has the same, as snapshots do.
versions as (
    select
        input_name, case when hint <> 'files' then header end as column_name,
        concat(
            'The same item, location and period comes more than once, in ', repeat_count, ' case(s), across ',
            case when hint = 'files' then 'files' else concat('the values of ', header) end,
            ', such as "', one_value, '" and "', another_value, '". They would be added up. ',
            case
                when hint = 'files' then concat('If they are versions of one plan, narrow abcd_', input_name, '_file to one.')
                when has_total then concat('One is a total: leave it out with abcd_filter', where_to_set, '.')
                else concat('Keep one, as in abcd_filter: {', header, ': "', another_value, '"}', where_to_set, '.')
            end,
            ' If they do add up, set abcd_sum_across: [', header, '].'
        ) as message
    from in_context
    where
        hint in ('stack', 'files')
        or has_total
        or ({{ abcd.matches(abcd.caseless('one_value'), version) }} and {{ abcd.matches(abcd.caseless('another_value'), version) }})
        or (
            (hint = 'other' or (hint = 'period' and value_count = 1 and {{ abcd.matches('one_value', '[0-9]{4}') }}))
            and is_everywhere and (repeat_count = 1 or 2 * value_count <= repeat_count) and not has_order_lines
        )
),

-- Rows are the same in every cell, and no spot has rows that differ.
copies as (
    select
        input_name, min(case when is_repeated then {{ abcd.bytewise('item_id') }} end) as value,
        concat(
            'The same row comes more than once, in ', count(case when is_repeated then 1 end), ' case(s), where the others have one ',
            'row for an item, a location and a period. They would be added up. Delete the copies.'
        ) as message
    from spots
    where input_name not in (select ranges.input_name from ranges where ranges.least_value <> ranges.greatest_value or ranges.has_blanks)
    group by input_name
    having count(case when is_repeated then 1 end) > 0 and count(case when not has_equal_rows then 1 end) = 0
),

repeats as (
    select input_name, column_name, null as value, message from versions
    union all
    select input_name, 'item_id' as column_name, value, message from copies
),

issues as (
    select *, null as file_name, null as row_number, 'repeated_rows' as issue from repeats
)

{{ abcd.stored_issues() }}
