{{- config(enabled=abcd.has_stock()) -}}

-- Only the backtest reads planned_units. It takes all locations as one, and up to 120 months.
with item_months as (
    select item_id, month_number, sum(units) as units, sum(planned_units) as planned_units
    from {{ ref('stg_abcd__sales') }}
    where not is_rejected and month_number between -107 and 12 and planned_units is not null and {{ abcd.has_backtest() | lower }}
    group by item_id, month_number
),

counts as (
    select
        count(case when units <> 0 or planned_units <> 0 then 1 end) as month_count,
        count(case when units <> 0 and planned_units = units then 1 end) as equal_count,
        count(case when units = 0 and planned_units > 0 then 1 end) as planned_and_unsold_count,
        min(case when units <> 0 then month_number end) as first_month,
        max(case when units <> 0 then month_number end) as last_month
    from item_months
),

-- The backtest fits and scores on the last 24 months, but never on the first 12.
unplanned_months as (
    select item_months.month_number from item_months
    cross join counts
    where item_months.month_number between greatest(counts.last_month - 23, counts.first_month + 12) and counts.last_month
    group by item_months.month_number
    having max(item_months.planned_units) <= 0
),

-- Months with no sales, between an item's first and last.
gaps as (
    select max(month_number) - min(month_number) + 1 - count(*) as gap_count from item_months
    where units <> 0
    group by item_id
),

overwritten as (
    select
        'past_plan' as issue,
        concat(
            'planned_units equals units in ', equal_count, ' of ', month_count, ' item-months, so the plan was overwritten with ',
            'what was sold. The backtest leaves it out. Give the plan as it stood when each order was due.'
        ) as message
    from counts
    where 2 * equal_count > month_count
),

partial_plan as (
    select
        'past_plan' as issue,
        concat(
            'No item has planned_units in ', count(*), ' of the months that the backtest judges by, so it leaves the plan out. ',
            'Give them for the last 24 months.'
        ) as message
    from unplanned_months
    having count(*) > 0
),

-- An export that drops the months without sales drops the plan's worst misses with them.
only_where_sold as (
    select
        'past_plan_gaps' as issue,
        concat(
            'planned_units is given only for months in which the item sold. If the others had a plan too, the backtest flatters it. ',
            'Add their rows, with 0 units.'
        ) as message
    from counts
    where planned_and_unsold_count = 0 and (select sum(gaps.gap_count) from gaps) >= 12
),

left_out as (
    select * from overwritten
    union all
    select * from partial_plan
),

of_past_plan as (
    select * from left_out
    union all
    select * from only_where_sold
    where not exists (select 1 from left_out)
),

issues as (
    select
        *, 'sales' as input_name, 'planned_units' as column_name,
        null as file_name, null as row_number, null as value
    from of_past_plan
)

{{ abcd.stored_issues() }}
