{{- config(enabled=abcd.is_enabled()) -}}
{%- set run = abcd.staged_run() -%}
{%- set method = run.method -%}
{%- set types = abcd.types() -%}

-- In a remainder pool no lower class outranks a higher one, and the B's, then the C's, reach their
-- threshold of Eq. 4 with nothing to spare.
with decisions as (
    {{ abcd.rows_of_run(run, ref('int_abcd__decisions')) }}
),

remainder as (
    select
        scope,
        {{ 'segment' if method.remainder_by_segment else "segment = 'promotional'" }} as pool,
        computed_class,
        measure_value
    from decisions
    where computed_class <> 'A' and measure_value > 0
),

cuts as (
    {%- for class, threshold in [('B', method.threshold_b), ('C', method.threshold_c)] %}
    select
        scope,
        pool,
        '{{ class }}' as last_class,
        cast(sum(measure_value) as {{ types.total }}) * ({{ abcd.exact(threshold) }} - {{ abcd.exact(method.threshold_a) }})
            as scaled_limit,
        cast(sum(case when computed_class <= '{{ class }}' then measure_value else 0 end) as {{ types.total }}) as value_within,
        min(case when computed_class <= '{{ class }}' then measure_value end) as smallest_within,
        max(case when computed_class > '{{ class }}' then measure_value end) as largest_beyond
    from remainder
    group by scope, pool
    {{- '\n    union all' if not loop.last }}
    {%- endfor %}
),

-- The smallest items within a cut tie, and so stay or go together.
last_ties as (
    select
        cuts.scope,
        cuts.pool,
        cuts.last_class,
        cast(sum(remainder.measure_value) as {{ types.total }}) as tied_value
    from cuts
    inner join remainder
        on cuts.scope = remainder.scope and cuts.pool = remainder.pool and cuts.smallest_within = remainder.measure_value
    group by cuts.scope, cuts.pool, cuts.last_class
)

select cuts.*
from cuts
left join last_ties on cuts.scope = last_ties.scope and cuts.pool = last_ties.pool and cuts.last_class = last_ties.last_class
where
    cuts.largest_beyond > cuts.smallest_within
    or cuts.value_within * (1 - {{ abcd.exact(method.threshold_a) }}) < cuts.scaled_limit
    or (cuts.value_within - last_ties.tied_value) * (1 - {{ abcd.exact(method.threshold_a) }}) >= cuts.scaled_limit
