{% macro holds_and_overrides_have_a_source(inputs, method) %}
-- Each override is one that the planners gave, and none of theirs is missing. Each hold follows from the last cycle's run.
with {{ inputs.portfolio }},

{{ inputs.decisions }},

given as (
    select * from portfolio
    where override_class is not null
),

applied as (
    select * from decisions
    where reason = 'override' or override_reason is not null or override_approved_by is not null
),

{% if 'previous' in inputs -%}
{{ inputs.previous }},

{% endif -%}
due as (
    select
        decisions.*,
        {%- if 'previous' in inputs %}
        previous.held_class as class_before,
        case
            when decisions.computed_class > previous.held_class and previous.cycles_lower + 1 < {{ method.demote_after }}
                then previous.cycles_lower + 1
            else 0
        end as cycles_held
    from decisions
    left join previous
        on
            {{ abcd.caseless('decisions.scope') }}
            = {{ abcd.caseless('previous.scope') }}
            and decisions.item_id = previous.item_id
        {%- else %}
        cast(null as {{ abcd.types().text }}) as class_before,
        0 as cycles_held
    from decisions
        {%- endif %}
)

select coalesce(given.scope, applied.scope) as scope, coalesce(given.item_id, applied.item_id) as item_id
from given
full outer join applied on given.scope = applied.scope and given.item_id = applied.item_id
where
    applied.reason is distinct from 'override'
    or applied.abcd_class is distinct from given.override_class
    or applied.override_reason is distinct from given.override_reason
    or applied.override_approved_by is distinct from given.override_approved_by

union all

select scope, item_id from due
where
    previous_class is distinct from class_before
    or cycles_lower is distinct from cycles_held
    or held_class is distinct from case when cycles_held > 0 then class_before else computed_class end
    or reason is null
    or (reason <> 'override' and (reason = 'held') <> (cycles_held > 0))
{% endmacro %}
