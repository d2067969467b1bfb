{{- config(enabled=abcd.is_enabled()) -}}

with decisions as (
    select * from {{ ref('abcd__published_decisions').render() }}
),

-- What describes an item is stored once, on its global row.
global_rows as (
    select * from {{ ref('abcd__published_decisions').render() }}
    where scope = ''
)

select
    decisions.run_id,
    decisions.as_of_date,
    decisions.is_demo,
    nullif(decisions.scope, '') as location,
    decisions.item_id,
    {%- for column in ['item_name'] + abcd.hierarchy_columns() + ['pass_groups'] %}
    global_rows.{{ column }},
    {%- endfor %}
    decisions.segment,
    decisions.measure,
    decisions.measure_value,
    decisions.abcd_class,
    decisions.held_class,
    decisions.computed_class,
    decisions.reason,
    decisions.a_pass,
    decisions.configured_pass_number,
    decisions.group_name,
    decisions.value_ahead,
    decisions.group_total,
    decisions.hhi,
    decisions.base_threshold,
    decisions.threshold_applied,
    decisions.previous_class,
    decisions.cycles_lower,
    decisions.override_reason,
    decisions.override_approved_by,
    decisions.xyz_class,
    decisions.coefficient_of_variation
from decisions
inner join global_rows on decisions.run_id = global_rows.run_id and decisions.item_id = global_rows.item_id
