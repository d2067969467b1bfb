{{- config(enabled=abcd.is_enabled()) -}}
{%- set run = abcd.staged_run() -%}
{%- set method = run.method -%}

-- Each override is one that the planners gave, and none of theirs is missing. Each hold follows from the last cycle's run.
with overrides as (
    select * from {{ ref('stg_abcd__overrides') }}
    where is_in_date and not is_rejected
),

decisions as (
    {{ abcd.rows_of_run(run, ref('int_abcd__decisions')) }}
),

-- The decisions that have an override, or should have.
steered as (
    select
        *,
        {{ abcd.caseless('scope') }} as scope_key
    from decisions
    where
        reason = 'override' or override_reason is not null or override_approved_by is not null
        or item_id in (select overrides.item_id from overrides)
),

-- Planners may give one override twice, with different reasons.
matched as (
    select
        steered.scope,
        steered.item_id,
        count(overrides.item_id) > 0 as is_given,
        count(case
            when steered.reason = 'override' or steered.override_reason is not null or steered.override_approved_by is not null then 1
        end) > 0 as is_applied,
        count(case
            when
                steered.reason = 'override'
                and steered.abcd_class = overrides.abcd_class
                and steered.override_reason = overrides.reason
                and steered.override_approved_by is not distinct from overrides.approved_by
                then 1
        end) > 0 as is_as_given
    from steered
    left join overrides on steered.item_id = overrides.item_id and steered.scope_key = overrides.scope_key
    group by steered.scope, steered.item_id
),

{% if run.previous_run_id -%}
previous as (
    {{ abcd.rows_of_run({'run_id': run.previous_run_id}, ref('int_abcd__decisions')) }}
),

{% endif -%}
due as (
    select
        decisions.*,
        {%- if run.previous_run_id %}
        previous.held_class as class_before,
        case
            when decisions.computed_class > previous.held_class and previous.cycles_lower + 1 < {{ method.demote_after }}
                then previous.cycles_lower + 1
            else 0
        end as cycles_held
    from decisions
    left join previous
        on
            {{ abcd.caseless('decisions.scope') }}
            = {{ abcd.caseless('previous.scope') }}
            and decisions.item_id = previous.item_id
        {%- else %}
        cast(null as {{ abcd.types().text }}) as class_before,
        0 as cycles_held
    from decisions
        {%- endif %}
)

select scope, item_id from matched
where (is_given or is_applied) and not is_as_given

union all

select scope, item_id from due
where
    previous_class is distinct from class_before
    or cycles_lower is distinct from cycles_held
    or held_class is distinct from case when cycles_held > 0 then class_before else computed_class end
    or reason is null
    or (reason <> 'override' and (reason = 'held') <> (cycles_held > 0))
