{#
    A query for the issue `repeated_rows`. `lines` has each item and location, with its rows in the horizon. Only one that
    `is_crowded`, with more rows than months, can have the issue.
#}
{% macro repeat_issues(name, cells, amounts, lines, settings) -%}
{%- set no_text = 'cast(null as ' ~ abcd.types().text ~ ')' -%}
{%- set version = abcd.value_patterns().version -%}
with crowded as (
    select distinct item_id from {{ lines }}
    where is_crowded
),

-- A slot is an item, a location and a period.
slots as (
    select
        item_id, location, period,
        count(*) as row_count,
        coalesce(min(measure_value), min(base_units), 0) <> 0 as has_amount,
        min(coalesce(measure_value, 0)) = max(coalesce(measure_value, 0)) and min(coalesce(base_units, 0)) = max(coalesce(base_units, 0))
        and min(source_number) = max(source_number) as has_equal_rows
    from {{ amounts }}
    where
        left_out_as is null and is_in_horizon
        and {{ abcd.trimmed('item_id') }} in (select crowded.item_id from crowded) -- noqa: RF02
    group by item_id, location, period
),

slot_counts as (
    select count(*) as slot_count from slots
    union all
    select sum(horizon_row_count) as slot_count from {{ lines }}
    where item_id not in (select crowded.item_id from crowded)
),

-- The unused columns, those that a filter looks in, and the file itself. A blank is a version too.
labels as (
    select
        column_key, header, hint, item_id, location, period,
        case when hint = 'stack' then coalesce(trim(cell), '') else nullif(trim(cell), '') end as label
    from {{ cells }}
    where
        left_out_as is null and is_in_horizon
        and {{ abcd.trimmed('item_id') }} in (select crowded.item_id from crowded) -- noqa: RF02
),

-- Each slot with the least and the greatest value that its rows have in each column.
ranges as (
    select
        column_key, header, hint, item_id, location, period,
        min({{ abcd.bytewise('label') }}) as least_value,
        max({{ abcd.bytewise('label') }}) as greatest_value,
        count(label) between 1 and count(*) - 1 as has_blanks,
        count(distinct case when hint = 'customer' then label end) = count(*) as tells_rows_apart,
        count(case when hint = 'customer' then case when {{ abcd.total_label('label', settings) }} in ('sure', 'label') then 1 end end) > 0
            as has_total
    from labels
    group by column_key, header, hint, item_id, location, period
    having count(*) > 1
),

-- If each row of a slot is another customer's, city's or store's, that explains them.
explained as (
    select
        *,
        count(case when tells_rows_apart then 1 end) over (partition by item_id, location, period) > 0 as is_explained
    from ranges
),

varying as (
    select
        header,
        hint,
        count(*) as repeat_count,
        count(case when not is_explained then 1 end) as unexplained_count,
        least(count(distinct least_value), count(distinct greatest_value)) as value_count,
        count(case when has_total then 1 end) > 0 as has_total,
        min(least_value) as one_value,
        max(greatest_value) as another_value
    from explained
    where least_value <> greatest_value and hint is not null
    group by column_key, header, hint
),

-- Its header or its values speak of versions. Or we do not know it, and nearly every slot has several of its few values, as
-- versions would, while the rows are no order lines. An unused date counts so only if every slot has the same, as snapshots do.
suspect as (
    select * from varying
    where
        hint in ('stack', 'files')
        or has_total
        or ({{ abcd.matches(abcd.caseless('one_value'), version) }} and {{ abcd.matches(abcd.caseless('another_value'), version) }})
        or (
            (hint = 'other' or (hint = 'period' and value_count = 1 and {{ abcd.matches('one_value', '[0-9]{4}') }}))
            and 5 * unexplained_count >= 4 * (select sum(slot_counts.slot_count) from slot_counts)
            and (repeat_count = 1 or 2 * value_count <= repeat_count)
            and not exists (select 1 from varying as other where other.hint = 'order')
        )
),

-- Rows were added up that look like versions of one another.
versions as (
    select
        case when hint <> 'files' then header end as column_name, {{ no_text }} as value,
        concat(
            'The same item, location and period comes more than once, in ', repeat_count, ' case(s), across ',
            case when hint = 'files' then 'files' else concat('the values of ', header) end,
            ', such as "', one_value, '" and "', another_value, '". They would be added up. ',
            case
                when hint = 'files' then 'If they are versions of one plan, narrow abcd_{{ name }}_file to one.'
                when has_total then 'One is a total: leave it out with abcd_filter{{ ", under abcd_sales_settings" if name == "sales" }}.'
                else concat(
                    'Keep one, as in abcd_filter: {', header, ': "', another_value, '"}{{ ", under abcd_sales_settings" if name == "sales" }}.'
                )
            end,
            ' If they do add up, set abcd_sum_across: [', header, '].'
        ) as message
    from suspect
),

-- Rows are the same in every cell, and no slot has rows that differ.
copies as (
    select
        'item_id' as column_name, min({{ abcd.bytewise('item_id') }}) as value,
        concat(
            'The same row comes more than once, in ', count(*), ' case(s), where the others have one row for an item, a location ',
            'and a period. They would be added up. Delete the copies.'
        ) as message
    from slots
    where
        row_count > 1 and has_amount
        and not exists (select 1 from slots as other where not other.has_equal_rows)
        and not exists (select 1 from ranges where ranges.least_value <> ranges.greatest_value or ranges.has_blanks)
    having count(*) > 0
)

{% for rule in ['versions', 'copies'] -%}
select '{{ name }}' as input_name, {{ no_text }} as file_name, cast(null as bigint) as row_number, column_name, value, 'repeated_rows' as issue, message
from {{ rule }}{{ '\nunion all\n' if not loop.last }}
{%- endfor %}
{%- endmacro %}
