{{- config(enabled=abcd.is_enabled()) -}}
{#- A view outlives the settings that it was built with, so this reads none. -#}
{%- set text, double = abcd.types().text, abcd.types().double -%}

with runs as (
    select * from {{ ref('abcd__published_runs').render() }}
),

decisions as (
    select * from {{ ref('int_abcd__decisions').render() }}
),

-- Where there are several segments, a group's revenue must say which it is of.
segments as (
    select run_id, min(segment) <> max(segment) as has_several
    from {{ ref('int_abcd__partitions').render() }}
    where pass_number = 1
    group by run_id
),

published as (
    select
        decisions.*,
        runs.as_of_date,
        runs.is_demo,
        runs.is_current,
        runs.is_last_of_cycle,
        runs.demote_after,
        runs.pass_mode,
        segments.has_several as has_several_segments,
        case when decisions.segment = 'promotional' then 'units' else runs.measure end as measure,
        cast(round(1000 * cast(decisions.value_ahead as {{ double }}) / cast(decisions.group_total as {{ double }})) as integer)
            as nearest_thousandths
    from runs
    left join segments on runs.run_id = segments.run_id
    inner join decisions on runs.run_id = decisions.run_id
),

-- The rest words the evidence. A share is rounded away from its threshold, so that 24.97% never reads as "25.0%, under 25%".
rounded as (
    select
        *,
        case
            when computed_class <> 'D' and nearest_thousandths * group_total > 1000 * value_ahead then nearest_thousandths - 1
            when computed_class = 'D' and nearest_thousandths * group_total < 1000 * value_ahead then nearest_thousandths + 1
            else nearest_thousandths
        end as thousandths_ahead,
        cast(cast(round(hhi) as integer) as {{ text }}) as hhi_digits
    from published
),

figures as (
    select
        *,
        replace(measure, '_', ' ') as measure_words,
        concat(replace(segment, '_', '-'), ' ') as segment_words,
        case
            when thousandths_ahead = 1000 then 'over 99.9%'
            else concat({{ abcd.decimal_text('thousandths_ahead * ' ~ abcd.exact('0.1'), 'decimal(4, 1)') }}, '%')
        end as share_ahead,
        replace(concat({{ abcd.decimal_text('100 * threshold_applied', 'decimal(5, 2)') }}, '%'), '.00%', '%') as share_applied,
        case when threshold_applied = base_threshold then '' else concat(
            ' (raised from ',
            replace(concat({{ abcd.decimal_text('100 * base_threshold', 'decimal(5, 2)') }}, '%'), '.00%', '%'),
            ', H = ',
            case
                when length(hhi_digits) < 4 then hhi_digits
                else concat(left(hhi_digits, length(hhi_digits) - 3), ',', right(hhi_digits, 3))
            end,
            ')'
        ) end as raised_from
    from rounded
),

-- What the share is of. In a later pass that is the item's group, and after the passes it is the item's pool.
named as (
    select
        *,
        concat(
            group_name, {{ abcd.literal("'s ") }},
            case when has_several_segments or segment <> 'in_line' then segment_words else '' end, measure_words
        ) as group_words,
        concat(case when group_name = segment then segment_words else '' end, measure_words) as pool_words
    from figures
),

-- A pass that tops up counts the group's earlier A's as ahead of an item, though they may be smaller.
worded as (
    select
        *,
        case reason
            when 'override' then concat(
                abcd_class, ' by override (', override_reason, coalesce(', approved by ' || override_approved_by, ''), '); computed '
            )
            when 'held' then concat(
                abcd_class, ' held, in cycle ', cycles_lower, ' of the ', demote_after, ' that a demotion takes; computed '
            )
            else ''
        end as exception_words,
        case
            when group_total is null then concat(': it has no positive ', measure_words, ' in the horizon')
            when a_pass = 'unconstrained' then concat(
                ' in the unconstrained pass: ', share_ahead, ' of all ', segment_words, measure_words,
                ' ranks ahead of it, under its ', share_applied, ' threshold',
                case when threshold_applied = base_threshold then '' else ' (solved for productivity)' end
            )
            when a_pass is not null and pass_mode = 'top_up' then concat(
                ' in the ', a_pass, {{ abcd.literal(" pass: A's held ") }}, share_ahead, ' of ', group_words,
                ' before it was added, under the ', share_applied, ' that ', group_name, ' needs', raised_from
            )
            when a_pass is not null then concat(
                ' in the ', a_pass, ' pass: ', share_ahead, ' of ', group_words,
                ' ranks ahead of it, under its ', share_applied, ' threshold', raised_from
            )
            else concat(
                ': ', share_ahead, ' of the ', pool_words, {{ abcd.literal(" left after the A's ranks ahead of it, ") }},
                case computed_class when 'D' then 'at or past' else 'under' end,
                ' the ', share_applied, ' threshold for ', least(computed_class, 'C')
            )
        end as evidence_words
    from named
)

select
    run_id,
    as_of_date,
    is_demo,
    is_current,
    is_last_of_cycle,
    scope,
    item_id,
    item_name,
    {{ abcd.hierarchy_columns() | join(',\n    ') }},
    pass_groups,
    segment,
    measure,
    measure_value,
    abcd_class,
    held_class,
    computed_class,
    reason,
    a_pass,
    configured_pass_number,
    group_name,
    value_ahead,
    group_total,
    hhi,
    base_threshold,
    threshold_applied,
    previous_class,
    cycles_lower,
    override_reason,
    override_approved_by,
    xyz_class,
    coefficient_of_variation,
    concat(exception_words, computed_class, evidence_words, '.') as explanation,
    nullif(scope, '') as location
from worded
