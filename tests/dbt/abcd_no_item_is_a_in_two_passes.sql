{{ config(tags=['abcd_gate']) }}

-- Each A comes from exactly one pass, and the decisions name that pass.
{%- set method = abcd.method_settings() -%}
{%- set run = abcd.staged_run(method) %}

with added as (
    select
        scope,
        item_id,
        count(*) as pass_count,
        min(pass_number) as pass_number
    from ({{ abcd.a_items(run, method.passes) }}) as a_items
    group by scope, item_id
),

decided as (
    {{ abcd.rows_of_run(run, ref('int_abcd__decisions')) }} and (computed_class = 'A' or pass_number is not null)
)

select
    coalesce(added.scope, decided.scope) as scope,
    coalesce(added.item_id, decided.item_id) as item_id
from added
full outer join decided on added.scope = decided.scope and added.item_id = decided.item_id
where
    added.pass_count is distinct from 1
    or added.pass_number is distinct from decided.pass_number
    or decided.computed_class <> 'A'
