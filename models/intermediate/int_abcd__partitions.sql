{%- set method = abcd.settings().method -%}
{%- set types = abcd.types() -%}
{%- do abcd.keep_history() -%}
{%- set run = abcd.staged_run() -%}

-- This records each pass's groups, for the gates and the marts. It decides no class.
with run as (
    {{ abcd.unwritten_run(run) }}
),

portfolio as (
    select * from {{ ref('int_abcd__portfolio') }}
    where measure_value > 0
),

a_items as (
    select * from {{ ref('int_abcd__a_items') }}
    where run_id = '{{ run.run_id }}'
),

{% if method.solve_first_pass -%}
solved as (
    select * from {{ ref('int_abcd__solved_first_pass') }}
    where run_id = '{{ run.run_id }}'
),

{% endif -%}

items as (
    select
        portfolio.scope,
        portfolio.segment,
        {%- for pass in method.passes[1:] %}
        portfolio.{{ abcd.group_in(pass) }},
        {%- endfor %}
        portfolio.measure_value,
        a_items.pass_number as a_pass_number
    from portfolio
    left join a_items on portfolio.scope = a_items.scope and portfolio.item_id = a_items.item_id
),

-- An item is in one group of each pass.
members as (
    {%- for pass in method.passes %}
    select
        {{ pass.number }} as pass_number, {{ abcd.group_in(pass) }} as group_name, scope, segment, measure_value, a_pass_number
    from items
    {{- '\n    union all' if not loop.last }}
    {%- endfor %}
),

item_groups as (
    select
        pass_number,
        scope,
        segment,
        group_name,
        count(case when a_pass_number < pass_number then 1 end) as a_items_before,
        cast(sum(case when a_pass_number < pass_number then measure_value else 0 end) as {{ types.total }}) as a_value_before,
        count(case when a_pass_number = pass_number then 1 end) as a_items_added,
        cast(sum(case when a_pass_number = pass_number then measure_value else 0 end) as {{ types.total }}) as a_value_added,
        {{ abcd.group_sums() | indent(8) }}
    from members
    group by pass_number, scope, segment, group_name
),

{{ abcd.hhi() }},

-- A concentrated group has a higher t_a, in the passes that adjust for that.
thresholds as (
    select
        *,
        cast(sum(group_total) over (partition by pass_number, scope, segment) as {{ types.total }}) as segment_total,
        cast(case pass_number
            {%- for pass in method.passes %}
            when {{ pass.number }} then {{ abcd.adjusted_threshold(pass, method.concentration_bands) | indent(12) }}
            {%- endfor %}
        end as {{ types.share }}) as threshold_a
    from concentration
),

-- Eq. 3: the value that a group's A's must reach, unless the pass skips it.
limits as (
    select
        *,
        cast(threshold_a * group_total as {{ types.limit }}) as a_limit,
        case pass_number
            {%- for pass in method.passes %}
            when {{ pass.number }} then {{ abcd.is_skipped(pass) | indent(12) }}
            {%- endfor %}
        end as is_skipped
    from thresholds
)

select
    run.run_id,
    cast(limits.pass_number as integer) as pass_number,
    cast(case limits.pass_number
        {%- for pass in method.passes %}
        when {{ pass.number }} then '{{ pass.name }}'
        {%- endfor %}
    end as {{ types.text }}) as pass_name,
    limits.scope,
    limits.segment,
    limits.group_name,
    limits.item_count,
    limits.group_total,
    limits.hhi,
    limits.a_items_before,
    limits.a_value_before,
    limits.a_items_added,
    limits.a_value_added,
    {%- if method.solve_first_pass %}
    coalesce(solved.threshold_a, limits.threshold_a) as threshold_a,
    coalesce(solved.a_limit, limits.a_limit) as a_limit,
    {%- else %}
    limits.threshold_a,
    limits.a_limit,
    {%- endif %}
    limits.is_skipped
from limits
{%- if method.solve_first_pass %}
left join solved on limits.pass_number = 1 and limits.scope = solved.scope and limits.segment = solved.segment
{%- endif %}
cross join run
