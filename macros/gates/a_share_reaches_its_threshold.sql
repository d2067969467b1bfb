{% macro a_share_reaches_its_threshold(inputs, method) %}
-- After its pass, a group's A's hold at least its threshold of its value, and that threshold is
-- the one that the settings call for. A solved first pass sets its own, no lower than configured.
with partitions as (
    select
        *,
        cast(sum(group_total) over (partition by pass_number, scope, segment) as decimal(20, 4)) as segment_total
    from ({{ inputs.partitions }}) as of_run
),

expected as (
    select
        *,
        cast(case
            {%- for pass in method.passes %}
            {%- for band in method.concentration_bands | sort(attribute='threshold_a', reverse=true)
                if pass.adjust_for_concentration and band.threshold_a > pass.threshold_a %}
            when pass_number = {{ pass.number }} and hhi >= {{ band.min_hhi }} then {{ band.threshold_a }}
            {%- endfor %}
            when pass_number = {{ pass.number }} then {{ pass.threshold_a }}
            {%- endfor %}
        end as decimal(5, 4)) as due_threshold,
        case
            {%- for pass in method.passes %}
            when pass_number = {{ pass.number }} then group_total < {{ pass.min_share }} * segment_total
            {%- endfor %}
        end as is_exempt,
        pass_number = 1 and {{ method.solve_first_pass | lower }} as is_solved
    from partitions
)

select *
from expected
where
    is_skipped <> is_exempt
    or (not is_exempt and a_value_before + a_value_added < a_limit)
    or a_limit < due_threshold * group_total
    or (not is_solved and (a_limit > due_threshold * group_total or threshold_a <> due_threshold))
{% endmacro %}
