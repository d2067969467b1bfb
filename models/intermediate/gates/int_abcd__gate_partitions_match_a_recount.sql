{{- config(enabled=abcd.is_enabled()) -}}
{%- set run = abcd.staged_run() -%}
{%- set method = run.method -%}

-- The other gates trust the partitions' figures, so they are counted again, from the decisions and each item's groups in staging.
-- A pass must also take from the top: it leaves out nothing as large as the smallest item it adds.
with items as (
    select * from {{ ref('stg_abcd__known_items') }}
),

decisions as (
    {{ abcd.rows_of_run(run, ref('int_abcd__decisions')) }}
),

partitions as (
    {{ abcd.rows_of_run(run, ref('int_abcd__partitions')) }}
),

valued as (
    select
        decisions.scope,
        decisions.segment,
        {%- for pass in method.passes[1:] %}
        items.group_{{ pass.name }},
        {%- endfor %}
        decisions.measure_value,
        cast(decisions.measure_value as {{ abcd.types().double }}) as rough_value,
        coalesce(decisions.pass_number, {{ method.passes | length + 1 }}) as a_pass_number
    from decisions
    inner join items on decisions.item_id = items.item_id
    where decisions.measure_value > 0
),

recount as (
    {%- for pass in method.passes %}
    select
        {{ pass.number }} as pass_number,
        scope,
        segment,
        {{ 'group_' ~ pass.name if pass.by else "'(all)'" }} as group_name,
        count(*) as item_count,
        sum(measure_value) as group_total,
        sum(rough_value * rough_value) as squares,
        count(case when a_pass_number < {{ pass.number }} then 1 end) as a_items_before,
        sum(case when a_pass_number < {{ pass.number }} then measure_value else 0 end) as a_value_before,
        count(case when a_pass_number = {{ pass.number }} then 1 end) as a_items_added,
        sum(case when a_pass_number = {{ pass.number }} then measure_value else 0 end) as a_value_added,
        min(case when a_pass_number = {{ pass.number }} then measure_value end) as smallest_added,
        max(case when a_pass_number > {{ pass.number }} then measure_value end) as largest_left
    from valued
    group by scope, segment{{ ', group_' ~ pass.name if pass.by }}
    {{ 'union all' if not loop.last }}
    {%- endfor %}
)

select
    coalesce(recount.pass_number, partitions.pass_number) as pass_number,
    coalesce(recount.scope, partitions.scope) as scope,
    coalesce(recount.group_name, partitions.group_name) as group_name
from recount
full outer join partitions
    on
        recount.pass_number = partitions.pass_number
        and recount.scope = partitions.scope
        and recount.segment = partitions.segment
        and recount.group_name = partitions.group_name
where
    recount.largest_left >= recount.smallest_added
    {%- for figure in ['item_count', 'group_total', 'a_items_before', 'a_value_before', 'a_items_added', 'a_value_added'] %}
    or recount.{{ figure }} is distinct from partitions.{{ figure }}
    {%- endfor %}
    or abs(10000 * recount.squares / power(cast(recount.group_total as {{ abcd.types().double }}), 2) - partitions.hhi) > 0.00006

union all

select pass_number, scope, group_name from partitions
group by pass_number, scope, segment, group_name
having count(*) > 1
