{{- config(enabled=abcd.has_baseline(), materialized='view', contract={'enforced': true}) -}}

with updates as (
    select * from {{ ref('int_abcd__compared_classes').render() }}
    where is_update and is_known_there
),

-- Once another run is current, these rows are no longer shown.
decisions as (
    select * from {{ ref('abcd__published_decisions').render() }}
    where is_current
)

select
    updates.location,
    updates.item_id,
    updates.baseline_code,
    updates.class_code,
    updates.abcd_class,
    decisions.explanation,
    updates.run_id
from updates
inner join decisions on updates.run_id = decisions.run_id and updates.scope = decisions.scope and updates.item_id = decisions.item_id
