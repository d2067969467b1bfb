{{- config(enabled=abcd.is_enabled()) -}}

with cycles as (
    select
        run_id,
        as_of_date,
        lag(as_of_date) over (order by as_of_date) as previous_cycle,
        lead(as_of_date) over (order by as_of_date) as next_cycle
    from {{ ref('abcd__published_runs').render() }}
    where is_last_of_cycle
),

history as (
    select
        cycles.*,
        decisions.scope,
        {{ abcd.caseless('decisions.scope') }} as scope_key,
        decisions.item_id,
        decisions.abcd_class
    from cycles
    inner join {{ ref('abcd__published_decisions').render() }} as decisions on cycles.run_id = decisions.run_id
),

-- A stretch goes on for as long as the very next cycle has the same class.
neighbours as (
    select
        *,
        lag(as_of_date) over (partition by scope_key, item_id, abcd_class order by as_of_date) as earlier_with_class,
        lead(as_of_date) over (partition by scope_key, item_id, abcd_class order by as_of_date) as later_with_class
    from history
),

marked as (
    select
        *,
        not coalesce(earlier_with_class = previous_cycle, false) as is_first,
        not coalesce(later_with_class = next_cycle, false) as is_last
    from neighbours
),

-- With only the ends of each stretch left, its last cycle is its first or the row after that.
ends as (
    select
        *,
        lead(next_cycle) over (partition by scope_key, item_id, abcd_class order by as_of_date) as after_next_end
    from marked
    where is_first or is_last
)

select
    nullif(scope, '') as location,
    item_id,
    abcd_class,
    as_of_date as valid_from,
    case when is_last then next_cycle else after_next_end end as valid_to
from ends
where is_first
