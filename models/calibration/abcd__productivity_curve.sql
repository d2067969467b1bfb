{{ config(materialized='view', contract={'enforced': true}) }}

{%- set items -%}
    select decisions.scope, decisions.segment, decisions.measure_value, decisions.configured_pass_number as pass_number
    from current_run
    inner join {{ ref('int_abcd__decisions').render() }} as decisions on current_run.run_id = decisions.run_id
    where decisions.scope = '' and decisions.measure_value > 0
{%- endset %}

with current_run as (
    select * from ({{ abcd.published_runs() }}) as runs
    where is_current
),

curve as (
    {{ abcd.productivity_curve(items) }}
)

select
    current_run.run_id,
    curve.segment,
    curve.item_count,
    curve.measure_value,
    {{ abcd.exact_share('curve.cumulative_value', 'curve.total_value') }} as cumulative_share,
    {{ abcd.ratio('curve.cumulative_value', 'curve.item_count', 'total') }} as productivity,
    {{ abcd.ratio('curve.blended_value', 'curve.blended_count', 'total') }} as blended_productivity,
    curve.is_first_pass_a as is_within_configured_pass,
    curve.is_optimum
from curve
cross join current_run
