{{- config(enabled=abcd.is_enabled()) -}}
{{- config(materialized='view', contract={'enforced': true}) -}}

with runs as (
    select * from {{ ref('abcd__published_runs').render() }}
    where is_current
),

items as (
    select scope, segment, measure_value, configured_pass_number as pass_number
    from {{ ref('abcd__published_decisions').render() }}
    where is_current and scope = '' and measure_value > 0
),

{{ abcd.productivity_curve() }}

select
    runs.run_id,
    curve.segment,
    curve.item_count,
    curve.measure_value,
    {{ abcd.exact_share('curve.cumulative_value', 'curve.total_value') | indent(4) }} as cumulative_share,
    {{ abcd.ratio('curve.cumulative_value', 'curve.item_count', 'total') }} as productivity,
    {{ abcd.ratio('curve.blended_value', 'curve.blended_count', 'total') }} as blended_productivity,
    curve.is_first_pass_a as is_within_configured_pass,
    curve.is_optimum
from curve
cross join runs
