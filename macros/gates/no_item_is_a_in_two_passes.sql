{% macro no_item_is_a_in_two_passes(inputs, method) %}
-- Each A comes from exactly one pass, and the decisions name that pass.
with {{ inputs.a_items }},

{{ inputs.decisions }},

added as (
    select
        scope,
        item_id,
        count(*) as pass_count,
        min(pass_number) as pass_number,
        min(pass_name) as pass_name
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
    or decided.computed_class is distinct from 'A'
{% endmacro %}
