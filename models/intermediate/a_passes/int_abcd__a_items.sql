{{- config(enabled=abcd.is_enabled()) -}}
{%- set method = abcd.settings().method -%}
{%- set types = abcd.types() -%}
{%- set run = abcd.staged_run() -%}

-- The passes run in order: the unconstrained one, and then those of abcd_passes, by default brand and category. Each makes an item
-- an A if the value ahead of it in its group is under the group's threshold times its total. Ahead of it are the larger items
-- and, unless abcd_pass_mode is rerank, all the A's of earlier passes. A group that rests on a few items has a higher threshold.
{% for pass in method.passes -%}
select
    run_id,
    scope,
    segment,
    item_id,
    measure_value,
    pass_number,
    cast('{{ pass.name }}' as {{ types.text }}) as pass_name,
    group_name,
    value_ahead,
    group_total,
    hhi,
    {%- set globally, locally = abcd.rules_by_scope(pass) %}
    {%- set base_threshold = abcd.by_scope([abcd.exact(globally.threshold_a), abcd.exact(locally.threshold_a)]) %}
    cast({{ base_threshold | indent(4) }} as {{ types.share }}) as base_threshold,
    threshold_a
from {{ abcd.pass_model(pass).render() }}
where run_id = '{{ run.run_id }}'
{{ '\nunion all\n\n' if not loop.last }}
{%- endfor -%}
