{%- set decisions = ref('int_abcd__decisions').render() -%}

select
    runs.as_of_date,
    runs.is_demo,
    runs.is_current,
    runs.demote_after,
    decisions.run_id,
    decisions.scope,
    decisions.item_id,
    {%- for column in ['item_name'] + abcd.hierarchy_columns() + ['pass_groups'] %}
    global_rows.{{ column }},
    {%- endfor %}
    global_rows.abcd_class as global_class,
    decisions.segment,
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
    decisions.coefficient_of_variation,
    decisions.xyz_class,
    nullif(decisions.scope, '') as location,
    case when decisions.segment = 'promotional' then 'units' else runs.measure end as measure
from {{ ref('int_abcd__published_runs').render() }} as runs
inner join {{ decisions }} as decisions on runs.run_id = decisions.run_id
inner join {{ decisions }} as global_rows
    on decisions.run_id = global_rows.run_id and decisions.item_id = global_rows.item_id and global_rows.scope = ''
