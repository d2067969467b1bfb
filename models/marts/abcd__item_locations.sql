{{- config(enabled=abcd.is_enabled()) -}}

with local_rows as (
    select * from {{ ref('abcd__published_decisions').render() }}
    where is_current and scope <> ''
),

-- What describes an item is stored once, on its global row.
global_rows as (
    select * from {{ ref('abcd__published_decisions').render() }}
    where is_current and scope = ''
)

select
    local_rows.run_id,
    local_rows.as_of_date,
    local_rows.scope as location,
    local_rows.item_id,
    {%- for column in ['item_name'] + abcd.hierarchy_columns() %}
    global_rows.{{ column }},
    {%- endfor %}
    local_rows.segment,
    local_rows.measure,
    local_rows.measure_value,
    local_rows.abcd_class,
    local_rows.computed_class,
    global_rows.abcd_class as global_class,
    local_rows.a_pass,
    local_rows.reason,
    local_rows.xyz_class,
    local_rows.coefficient_of_variation,
    local_rows.override_reason,
    local_rows.override_approved_by,
    local_rows.explanation
from local_rows
inner join global_rows on local_rows.item_id = global_rows.item_id
