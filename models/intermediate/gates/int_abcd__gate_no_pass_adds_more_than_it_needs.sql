{%- set run = abcd.staged_run() -%}
{%- set method = abcd.settings().method -%}

-- Without the smallest value that a pass added to a group, the group would be short of its limit.
-- What the pass recorded as ahead of that value is the same.
with a_items as (
    {{ abcd.rows_of_run(run, ref('int_abcd__a_items')) }}
),

partitions as (
    {{ abcd.rows_of_run(run, ref('int_abcd__partitions')) }}
),

{% if method.pass_mode == 'rerank' -%}
decisions as (
    {{ abcd.rows_of_run(run, ref('int_abcd__decisions')) }}
),

items as (
    select * from {{ ref('stg_abcd__known_items') }}
),

{% endif -%}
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

counted as (
    {%- if method.pass_mode == 'top_up' %}
    select pass_number, scope, segment, group_name, measure_value from a_items
    {%- else %}
    -- In rerank mode every larger item counts, whichever pass made it an A.
    {%- for pass in method.passes %}
    select
        {{ pass.number }} as pass_number,
        decisions.scope,
        decisions.segment,
        {{ 'items.group_' ~ pass.name if pass.by else "'(all)'" }} as group_name,
        decisions.measure_value
    from decisions
    inner join items on decisions.item_id = items.item_id
    {{ 'union all' if not loop.last }}
    {%- endfor %}
    {%- endif %}
),

larger as (
    select
        smallest.pass_number,
        smallest.scope,
        smallest.segment,
        smallest.group_name,
        smallest.value_ahead,
        sum(case when counted.measure_value > smallest.smallest_value then counted.measure_value else 0 end) as larger_value
    from smallest
    inner join counted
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
    or larger.value_ahead is distinct from larger.larger_value{{ ' + partitions.a_value_before' if method.pass_mode == 'top_up' }}
