select
    as_of_date,
    run_id,
    is_current
from ({{ abcd.published_runs() }}) as runs
where is_last_of_cycle
