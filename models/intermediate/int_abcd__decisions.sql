{%- set method = abcd.method_settings() -%}
{%- do abcd.keep_history() -%}
{%- set run = abcd.staged_run([ref('int_abcd__portfolio')]) -%}
{%- do abcd.require_passes(run, method, method.passes) -%}
{%- set types = abcd.types() -%}

{%- set decisions -%}
    with portfolio as (
        {{ abcd.staged_portfolio(run) }}
    ),

    computed as (
        {{ abcd.computed_classes(run, method) }}
    ),

    previous as (
        {%- if run.previous_run_id and is_incremental() %}
        select
            {{ abcd.caseless('scope') }} as scope_key,
            item_id,
            held_class,
            cycles_lower
        from {{ this }}
        where run_id = '{{ run.previous_run_id }}'
        {%- else %}
        select
            {%- for column in ['scope_key', 'item_id', 'held_class'] %}
            cast(null as {{ types.text }}) as {{ column }},
            {%- endfor %}
            0 as cycles_lower
        where false
        {%- endif %}
    ),

    compared as (
        select
            portfolio.*,
            coalesce(computed.computed_class, 'D') as computed_class,
            computed.pass_number,
            {{ 'trial' if method.solve_first_pass else 'computed' }}.pass_number as configured_pass_number,
            computed.group_name as evidence_group,
            computed.value_ahead,
            computed.group_total as evidence_total,
            computed.hhi,
            computed.base_threshold,
            computed.threshold_applied,
            previous.held_class as previous_class,
            {{ abcd.cycles_lower("coalesce(computed.computed_class, 'D')", 'previous.held_class', 'previous.cycles_lower') }}
                as cycles_lower
        from portfolio
        left join computed on portfolio.scope = computed.scope and portfolio.item_id = computed.item_id
        left join previous
            on {{ abcd.caseless('portfolio.scope') }} = previous.scope_key and portfolio.item_id = previous.item_id
        {%- if method.solve_first_pass %}
        left join ({{ abcd.rows_of_run(run, ref('int_abcd__trial_passes')) }}) as trial
            on portfolio.scope = trial.scope and portfolio.item_id = trial.item_id
        {%- endif %}
    ),

    held as (
        select
            *,
            cycles_lower > 0 and cycles_lower < {{ method.demote_after }} as is_held
        from compared
    )

    select
        scope,
        item_id,
        segment,
        measure_value,
        coalesce(override_class, case when is_held then previous_class end, computed_class) as abcd_class,
        case when is_held then previous_class else computed_class end as held_class,
        computed_class,
        case
            when override_class is not null then 'override'
            when is_held then 'held'
            when computed_class = 'A' then 'a_pass'
            when measure_value > 0 then 'remainder'
            else 'no_positive_value'
        end as reason,
        {{ abcd.pass_option('pass_number', 'name', method) }} as a_pass,
        pass_number,
        configured_pass_number,
        evidence_group as group_name,
        value_ahead,
        evidence_total as group_total,
        hhi,
        base_threshold,
        threshold_applied,
        previous_class,
        case when is_held then cycles_lower else 0 end as cycles_lower,
        override_reason,
        override_approved_by,
        coefficient_of_variation,
        {{ abcd.xyz_class('coefficient_of_variation', method) }} as xyz_class,
        item_name,
        {{ abcd.hierarchy_columns() | join(', ') }},
        pass_groups
    from held
{%- endset %}

{{ abcd.append_once(run, decisions) }}
