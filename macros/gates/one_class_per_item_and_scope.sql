{% macro one_class_per_item_and_scope(inputs, method) %}
-- Every item of every scope is decided once, on its own value and segment, and only a hold or an override
-- publishes another class than the computed one.
with {{ inputs.portfolio }},

{{ inputs.decisions }},

decided as (
    select
        scope,
        item_id,
        measure_value,
        segment,
        case
            when
                computed_class in ('A', 'B', 'C', 'D')
                and abcd_class in ('A', 'B', 'C', 'D')
                and segment in ('in_line', 'new', 'promotional')
                and (measure_value > 0 or (measure_value <= 0 and computed_class = 'D'))
                and (held_class = computed_class or (held_class = previous_class and held_class < computed_class))
                and (abcd_class = held_class or reason = 'override')
                then 1
            else 100
        end as tally
    from decisions
),

-- A row of the portfolio cancels exactly one sound decision. The three segments' names differ in length.
both_sides as (
    select scope, item_id, measure_value, length(segment) as segment_length, tally from decided
    union all
    select scope, item_id, measure_value, length(segment) as segment_length, -1 as tally from portfolio
)

select
    scope,
    item_id
from both_sides
group by scope, item_id
having count(*) <> 2 or sum(tally) <> 0 or min(measure_value) <> max(measure_value) or min(segment_length) <> max(segment_length)
{% endmacro %}
