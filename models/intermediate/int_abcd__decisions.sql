{%- set method = abcd.settings().method -%}
{%- set types = abcd.types() -%}
{%- do abcd.keep_history() -%}
{%- set run = abcd.staged_run() -%}
{%- if run.previous_run_id and abcd.is_building() -%}
    {%- do abcd.require_seal(run.previous_run_id, 'holds are read from') -%}
{%- endif -%}

with run as (
    {{ abcd.unwritten_run(run) }}
),

portfolio as (
    select * from {{ ref('int_abcd__portfolio') }}
),

a_items as (
    select * from {{ ref('int_abcd__a_items') }}
    where run_id = '{{ run.run_id }}'
),

remainder as (
    select * from {{ ref('int_abcd__remainder') }}
),

{% if method.solve_first_pass -%}
trial as (
    select * from {{ ref('int_abcd__trial_passes') }}
    where run_id = '{{ run.run_id }}'
),

{% endif -%}

{% if run.previous_run_id -%}
-- Holds are read from this table's own rows, of the last cycle's run.
previous as (
    select
        {{ abcd.caseless('scope') }} as scope_key,
        item_id,
        held_class,
        cycles_lower
    from {{ this }}
    where run_id = '{{ run.previous_run_id }}'
),
{%- else -%}
-- Nothing can be held: there is no earlier cycle, or abcd_demote_after is 1.
previous as (
    {{ abcd.literal_rows({
        'scope_key': types.text, 'item_id': types.text, 'held_class': types.text, 'cycles_lower': 'integer'
    }) | indent(4) }}
),
{%- endif %}

-- The method's two stages give each item one class, with the evidence for it.
computed as (
    select
        scope,
        item_id,
        'A' as computed_class,
        pass_name as a_pass,
        pass_number,
        group_name,
        value_ahead,
        group_total,
        hhi,
        base_threshold,
        threshold_a as threshold_applied
    from a_items

    union all

    select
        scope,
        item_id,
        computed_class,
        null as a_pass,
        null as pass_number,
        pool as group_name,
        value_ahead,
        pool_total as group_total,
        null as hhi,
        base_threshold,
        threshold_applied
    from remainder
),

compared as (
    select
        portfolio.*,
        computed.computed_class,
        computed.a_pass,
        computed.pass_number,
        {{ 'trial' if method.solve_first_pass else 'computed' }}.pass_number as configured_pass_number,
        computed.group_name as evidence_group,
        computed.value_ahead,
        computed.group_total as evidence_total,
        computed.hhi,
        computed.base_threshold,
        computed.threshold_applied,
        previous.held_class as previous_class,
        case when computed.computed_class > previous.held_class then previous.cycles_lower + 1 else 0 end as cycles_lower
    from portfolio
    inner join computed on portfolio.scope = computed.scope and portfolio.item_id = computed.item_id
    {%- if method.solve_first_pass %}
    left join trial on portfolio.scope = trial.scope and portfolio.item_id = trial.item_id
    {%- endif %}
    left join previous
        on
            {{ abcd.caseless('portfolio.scope') }} = previous.scope_key
            and portfolio.item_id = previous.item_id
),

-- An item keeps its class until it has been computed lower for abcd_demote_after cycles running.
held as (
    select
        *,
        cycles_lower > 0 and cycles_lower < {{ method.demote_after }} as is_held
    from compared
),

-- An override wins over a hold, and a hold over the computed class. The next cycle compares with held_class, which no override sets.
decided as (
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
        a_pass,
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
        case
            when coefficient_of_variation <= {{ abcd.exact(method.xyz_limits[0]) }} then 'X'
            when coefficient_of_variation <= {{ abcd.exact(method.xyz_limits[1]) }} then 'Y'
            when coefficient_of_variation is not null then 'Z'
        end as xyz_class,
        item_name,
        {{ abcd.hierarchy_columns() | join(',\n        ') }},
        pass_groups
    from held
)

select
    run.run_id,
    decided.*
from decided
cross join run
{%- if target.type == 'duckdb' %}
-- Stored in this order, a run takes two fifths less room.
order by decided.scope, decided.group_name, decided.value_ahead
{%- endif %}
