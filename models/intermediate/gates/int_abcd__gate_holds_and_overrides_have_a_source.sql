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

-- Each with the overrides that name its scope or, failing those, the overrides for everywhere.
paired as (
    select
        steered.scope, steered.item_id, steered.abcd_class, steered.reason, steered.override_reason, steered.override_approved_by,
        overrides.item_id is not null as is_given,
        overrides.abcd_class as given_class, overrides.reason as given_reason, overrides.approved_by as given_approved_by,
        rank() over (
            partition by steered.scope, steered.item_id order by case when overrides.scope_key = '*' then 2 else 1 end
        ) as precedence
    from steered
    left join overrides on steered.item_id = overrides.item_id and overrides.scope_key in (steered.scope_key, '*')
),

-- Planners may give one override twice, with different reasons.
matched as (
    select
        scope,
        item_id,
        count(case when is_given then 1 end) > 0 as is_given,
        count(case when reason = 'override' or override_reason is not null or override_approved_by is not null then 1 end) > 0
            as is_applied,
        count(case
            when
                reason = 'override'
                and abcd_class = given_class
                and override_reason = given_reason
                and override_approved_by is not distinct from given_approved_by
                then 1
        end) > 0 as is_as_given
    from paired
    where precedence = 1
    group by scope, item_id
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
