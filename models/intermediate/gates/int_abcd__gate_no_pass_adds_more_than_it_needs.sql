{{- config(enabled=abcd.is_enabled()) -}}
{%- set run = abcd.staged_run() -%}
{%- set method = run.method -%}

-- Without the smallest value that a pass added to a group, the group would be short of its limit.
-- What the pass recorded as ahead of that value is the same.
with a_items as (
    {{ abcd.rows_of_run(run, ref('int_abcd__a_items')) }}
),

partitions as (
    {{ abcd.rows_of_run(run, ref('int_abcd__partitions')) }}
),

items as (
    select * from {{ ref('stg_abcd__known_items') }}
),

smallest as (
    select
        pass_number,
        scope,
        segment,
        group_name,
        min(measure_value) as smallest_value,
        max(value_ahead) as value_ahead
    from a_items
    group by pass_number, scope, segment, group_name
),

-- The A's that each group had once its pass was done.
counted as (
    {%- for pass in method.passes %}
    select
        {{ pass.number }} as pass_number,
        a_items.scope,
        a_items.segment,
        {{ 'items.group_' ~ pass.name if pass.by else "'(all)'" }} as group_name,
        a_items.measure_value,
        a_items.pass_number < {{ pass.number }} as is_earlier_a
    from a_items
    inner join items on a_items.item_id = items.item_id
    where a_items.pass_number <= {{ pass.number }}
    {{- '\n    union all' if not loop.last }}
    {%- endfor %}
),

-- Larger A's are ahead of that value. In top_up mode, so are all those of earlier passes.
larger as (
    select
        smallest.pass_number,
        smallest.scope,
        smallest.segment,
        smallest.group_name,
        smallest.value_ahead,
        sum(case
            when counted.measure_value > smallest.smallest_value then counted.measure_value
            when counted.is_earlier_a and {{ (method.pass_mode == 'top_up') | lower }} then counted.measure_value
            else 0
        end) as larger_value
    from smallest
    left join counted
        on
            smallest.pass_number = counted.pass_number
            and smallest.scope = counted.scope
            and smallest.segment = counted.segment
            and smallest.group_name = counted.group_name
    group by smallest.pass_number, smallest.scope, smallest.segment, smallest.group_name, smallest.value_ahead
)

select larger.*
from larger
left join partitions
    on
        larger.pass_number = partitions.pass_number
        and larger.scope = partitions.scope
        and larger.segment = partitions.segment
        and larger.group_name = partitions.group_name
where
    partitions.a_limit is null
    or partitions.is_skipped
    or larger.value_ahead >= partitions.a_limit
    or larger.value_ahead is distinct from larger.larger_value
