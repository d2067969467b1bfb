{{- config(enabled=abcd.is_enabled()) -}}

select
    as_of_date,
    run_id,
    nullif(scope, '') as location,
    item_id,
    segment,
    measure_value,
    abcd_class,
    computed_class,
    reason
from {{ ref('abcd__published_decisions').render() }}
where is_last_of_cycle
