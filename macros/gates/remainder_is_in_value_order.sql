{% macro remainder_is_in_value_order(inputs, method) %}
-- In a remainder pool no lower class outranks a higher one, and the B's, then the C's, reach their
-- threshold of Eq. 4 with nothing to spare.
with remainder as (
    select
        scope,
        {{ 'segment' if method.remainder_by_segment else "segment = 'promotional'" }} as pool,
        computed_class,
        measure_value
    from ({{ inputs.decisions }}) as decisions
    where computed_class <> 'A' and measure_value > 0
),

{%- for class, threshold in [('B', method.threshold_b), ('C', method.threshold_c)] %}

cut_{{ class | lower }} as (
    select
        scope,
        pool,
        cast(sum(measure_value) as decimal(20, 4)) * ({{ threshold }} - {{ method.threshold_a }}) as scaled_limit,
        cast(sum(case when computed_class <= '{{ class }}' then measure_value else 0 end) as decimal(20, 4)) as value_within,
        min(case when computed_class <= '{{ class }}' then measure_value end) as smallest_within,
        max(case when computed_class > '{{ class }}' then measure_value end) as largest_beyond
    from remainder
    group by scope, pool
),
{%- endfor %}

cuts as (
    select * from cut_b
    union all
    select * from cut_c
)

select
    cuts.scope,
    cuts.pool
from cuts
left join remainder
    on cuts.scope = remainder.scope and cuts.pool = remainder.pool and cuts.smallest_within = remainder.measure_value
group by cuts.scope, cuts.pool, cuts.scaled_limit, cuts.value_within, cuts.smallest_within, cuts.largest_beyond
having
    cuts.largest_beyond > cuts.smallest_within
    or cuts.value_within * (1 - {{ method.threshold_a }}) < cuts.scaled_limit
    or cast(cuts.value_within - sum(remainder.measure_value) as decimal(20, 4)) * (1 - {{ method.threshold_a }})
    >= cuts.scaled_limit
{% endmacro %}
