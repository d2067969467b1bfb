{% macro partitions_match_a_recount(inputs, method) %}
-- The other tests trust the partitions' figures, so count them again from the decisions. A pass
-- must also take from the top: it leaves out nothing as large as the smallest item it adds.
with {{ inputs.portfolio }},

{{ inputs.decisions }},

{{ inputs.partitions }},

a_decisions as (
    select scope, item_id, pass_number from decisions
    where pass_number is not null
),

cells as (
    select
        portfolio.scope,
        portfolio.segment,
        {%- for pass in method.passes[1:] %}
        portfolio.group_{{ pass.name }},
        {%- endfor %}
        coalesce(a_decisions.pass_number, {{ method.passes | length + 1 }}) as a_pass_number,
        count(*) as item_count,
        sum(portfolio.measure_value) as cell_value,
        sum(power(cast(portfolio.measure_value as {{ abcd.types().double }}), 2)) as squares,
        min(portfolio.measure_value) as smallest,
        max(portfolio.measure_value) as largest
    from portfolio
    left join a_decisions on portfolio.scope = a_decisions.scope and portfolio.item_id = a_decisions.item_id
    where portfolio.measure_value > 0
    group by
        {%- for pass in method.passes[1:] %}
        portfolio.group_{{ pass.name }},
        {%- endfor %}
        portfolio.scope, portfolio.segment, a_decisions.pass_number
),

recount as (
    {%- for pass in method.passes %}
    select
        {{ pass.number }} as pass_number,
        scope,
        segment,
        {{ 'group_' ~ pass.name if pass.by else "'(all)'" }} as group_name,
        sum(item_count) as item_count,
        sum(cell_value) as group_total,
        sum(squares) as squares,
        sum(case when a_pass_number < {{ pass.number }} then item_count else 0 end) as a_items_before,
        sum(case when a_pass_number < {{ pass.number }} then cell_value else 0 end) as a_value_before,
        sum(case when a_pass_number = {{ pass.number }} then item_count else 0 end) as a_items_added,
        sum(case when a_pass_number = {{ pass.number }} then cell_value else 0 end) as a_value_added,
        min(case when a_pass_number = {{ pass.number }} then smallest end) as smallest_added,
        max(case when a_pass_number > {{ pass.number }} then largest end) as largest_left
    from cells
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
{% endmacro %}
