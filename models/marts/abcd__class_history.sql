select
    runs.as_of_date,
    runs.run_id,
    nullif(decisions.scope, '') as location,
    decisions.item_id,
    decisions.segment,
    decisions.measure_value,
    decisions.abcd_class,
    decisions.computed_class,
    decisions.reason
from ({{ abcd.published_runs() }}) as runs
inner join {{ ref('int_abcd__decisions').render() }} as decisions on runs.run_id = decisions.run_id
where runs.is_last_of_cycle
