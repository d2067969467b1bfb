{{- config(enabled=abcd.is_enabled()) -}}

select
    as_of_date,
    run_id,
    is_current
from {{ ref('abcd__published_runs').render() }}
where is_last_of_cycle
