{{- config(enabled=abcd.is_enabled()) -}}
{%- set run = abcd.staged_run() -%}
{%- set method = run.method -%}
{%- set types = abcd.types() -%}

-- After its pass, a group's A's hold at least its threshold of its value, and that threshold is
-- the one that the settings call for. A solved first pass sets its own, no lower than configured.
with partitions as (
    {{ abcd.rows_of_run(run, ref('int_abcd__partitions')) }}
),

rules as (
    {%- for pass in method.passes %}
    {%- for options in [pass, dict(pass, **pass.get('local', {}))] %}
    select
        {{ pass.number }} as pass_number, {{ loop.first | lower }} as is_global,
        {{ abcd.exact(options.threshold_a) }} as base_threshold, {{ options.adjust_for_concentration | lower }} as is_adjusted,
        {{ abcd.exact(options.min_share) }} as min_share, {{ options.get('min_items', 1) }} as min_items
    {{- '\n    union all' if not (loop.last and pass.number == method.passes | length) }}
    {%- endfor %}
    {%- endfor %}
),

expected as (
    select
        partitions.*,
        rules.min_share,
        rules.min_items,
        cast(sum(partitions.group_total) over (
            partition by partitions.pass_number, partitions.scope, partitions.segment
        ) as {{ types.total }}) as segment_total,
        cast(greatest(
            {%- for band in method.concentration_bands %}
            case
                when rules.is_adjusted and partitions.hhi >= {{ abcd.exact(band.min_hhi) }}
                    then {{ abcd.exact(band.threshold_a) }}
                else 0
            end,
            {%- endfor %}
            rules.base_threshold, 0
        ) as {{ types.threshold }}) as due_threshold,
        partitions.pass_number = 1 and {{ method.solve_first_pass | lower }} as is_solved
    from partitions
    inner join rules on partitions.pass_number = rules.pass_number and (partitions.scope = '') = rules.is_global
)

select *
from expected
where
    a_limit is null or threshold_a is null
    or is_skipped is distinct from (group_total < min_share * segment_total or item_count < min_items)
    or (not is_skipped and a_value_before + a_value_added < a_limit)
    or a_limit < due_threshold * group_total
    or (not is_solved and (a_limit > due_threshold * group_total or threshold_a <> due_threshold))
