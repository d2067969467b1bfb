{{- config(enabled=abcd.is_enabled()) -}}

select
    run_id,
    as_of_date,
    item_id,
    item_name,
    {{ abcd.hierarchy_columns() | join(',\n    ') }},
    segment,
    measure,
    measure_value,
    abcd_class,
    computed_class,
    a_pass,
    reason,
    xyz_class,
    coefficient_of_variation,
    override_reason,
    override_approved_by,
    explanation
from {{ ref('abcd__published_decisions').render() }}
where is_current and scope = ''
