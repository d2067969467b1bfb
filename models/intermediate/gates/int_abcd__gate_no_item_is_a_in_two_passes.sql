{{- config(enabled=abcd.is_enabled()) -}}
{%- set run = abcd.staged_run() -%}

-- Each A comes from exactly one pass, and its decision names that pass and has its evidence.
with a_items as (
    {{ abcd.rows_of_run(run, ref('int_abcd__a_items')) }}
),

decisions as (
    {{ abcd.rows_of_run(run, ref('int_abcd__decisions')) }}
),

added as (
    select
        scope,
        item_id,
        count(*) as pass_count,
        min(pass_number) as pass_number,
        min(pass_name) as pass_name,
        min(value_ahead) as value_ahead
    from a_items
    group by scope, item_id
),

decided as (
    select * from decisions
    where computed_class = 'A' or pass_number is not null or a_pass is not null
)

select
    coalesce(added.scope, decided.scope) as scope,
    coalesce(added.item_id, decided.item_id) as item_id
from added
full outer join decided on added.scope = decided.scope and added.item_id = decided.item_id
where
    added.pass_count is distinct from 1
    or added.pass_number is distinct from decided.pass_number
    or added.pass_name is distinct from decided.a_pass
    or added.value_ahead is distinct from decided.value_ahead
    or decided.computed_class is distinct from 'A'
