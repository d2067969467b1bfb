{#
    Eq. 3: the steps of one pass, which end in `new_a_items`. In the trial that solves for the first pass, the
    earlier A's are the steps named trial_1, trial_2 and so on, and every pass has its configured threshold.
#}
{% macro new_a_items(run, pass, method, is_trial=false) -%}
{%- set types = abcd.types() -%}
{%- set earlier_passes = method.passes[:pass.number - 1] -%}
{%- set is_top_up = method.pass_mode == 'top_up' and earlier_passes -%}
{%- set is_solved = method.solve_first_pass and not earlier_passes and not is_trial -%}
{%- set is_skipped = abcd.is_skipped(pass) -%}
portfolio as (
    select scope, segment, {{ abcd.group_in(pass) }} as group_name, item_id, measure_value
    from {{ ref('int_abcd__portfolio') }}
    where measure_value > 0
),

{% if earlier_passes -%}
earlier_a_items as (
    {%- for earlier in earlier_passes %}
    select scope, item_id from {{ 'trial_' ~ earlier.number if is_trial else abcd.pass_model(earlier) }}
    {%- if not is_trial %}
    where run_id = '{{ run.run_id }}'
    {%- endif %}
    {{- '\n    union all' if not loop.last }}
    {%- endfor %}
),

items as (
    select
        portfolio.*,
        earlier_a_items.item_id is not null as is_earlier_a
    from portfolio
    left join earlier_a_items on portfolio.scope = earlier_a_items.scope and portfolio.item_id = earlier_a_items.item_id
),

-- Earlier A's stay in the total. Leaving them out would favour the groups that already have the most.
{% endif -%}
item_groups as (
    select
        scope,
        segment,
        group_name,
        {%- if is_top_up %}
        cast(sum(case when is_earlier_a then measure_value else 0 end) as {{ types.total }}) as a_value_before,
        {%- endif %}
        {{ abcd.group_sums() | indent(8) }}
    from {{ 'items' if earlier_passes else 'portfolio' }}
    group by scope, segment, group_name
),

{{ abcd.hhi() }},

{% if is_solved -%}
solved as (
    select * from {{ ref('int_abcd__solved_first_pass') }}
    where run_id = '{{ run.run_id }}'
),

-- The first pass takes as many items as maximise productivity.
limits as (
    select
        concentration.*,
        solved.threshold_a,
        solved.a_limit
    from concentration
    inner join solved on concentration.scope = solved.scope and concentration.segment = solved.segment
),
{%- else -%}
-- {{ 'A concentrated group has a higher t_a, if the pass adjusts for that.' if earlier_passes else 'The first pass has one t_a, whatever H is.' }}
thresholds as (
    select
        *,
        {%- if 'segment_total' in is_skipped %}
        cast(sum(group_total) over (partition by scope, segment) as {{ types.total }}) as segment_total,
        {%- endif %}
        cast({{ abcd.adjusted_threshold(pass, method.concentration_bands) | indent(8) }} as {{ types.share }}) as threshold_a
    from concentration
),

-- Eq. 3: the value that a group's A's must reach.
limits as (
    select
        *,
        cast(threshold_a * group_total as {{ types.limit }}) as a_limit
    from thresholds
    {%- if is_skipped != 'false' %}
    -- The pass skips small groups.
    where not ({{ is_skipped | indent(4) }})
    {%- endif %}
),
{%- endif %}

contenders as (
    select
        items.*,
        {%- if is_top_up %}
        limits.a_value_before,
        {%- endif %}
        limits.group_total,
        limits.hhi,
        limits.threshold_a,
        limits.a_limit
    from {{ 'items' if earlier_passes else 'portfolio as items' }}
    inner join limits on items.scope = limits.scope and items.segment = limits.segment and items.group_name = limits.group_name
    where
        -- The items under this size hold too little between them to reach the limit, so they need no sorting.
        cast(items.measure_value as {{ types.total }}) * cast(limits.item_count as integer) > limits.group_total - limits.a_limit
        {%- if is_top_up %}
        and limits.a_value_before < limits.a_limit
        and not items.is_earlier_a
        {%- endif %}
),

ranked as (
    select
        *,
        {{ abcd.ranking('scope, segment, group_name') | indent(8) }}
    from contenders
),

-- Eq. 1: the value ranked strictly ahead of an item{{ ", which starts with the group's earlier A's" if is_top_up }}.
placed as (
    select
        *,
        cast({{ 'a_value_before + ' if is_top_up }}ranked_total - value_not_ahead as {{ types.total }}) as value_ahead
    from ranked
),

-- Eq. 2: f(k).
classed as (
    select
        *,
        {{ abcd.f_k('value_ahead', {'A': 'a_limit'}) | indent(8) }} as computed_class
    from placed
),

new_a_items as (
    select scope, segment, group_name, item_id, measure_value, value_ahead, group_total, hhi, threshold_a
    from classed
    where computed_class = 'A'{{ ' and not is_earlier_a' if earlier_passes and not is_top_up }}
)
{%- endmacro %}


{# An item's group in a pass, from a row of the portfolio. #}
{% macro group_in(pass) -%}
    {{ 'group_' ~ pass.name if pass.by else "cast('(all)' as " ~ abcd.types().text ~ ')' }}
{%- endmacro %}
