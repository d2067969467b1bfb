-- Re-derives every class of every published run from abcd__decisions and abcd__runs alone (DuckDB).
--
-- It reads each item's value, segment and groups, the run's settings and the planners' overrides. Those are what the
-- run's id is a hash of, so it works the id out again too. A pass is worked out given the stored A's of the passes
-- before it, which are themselves worked out again. If is_match holds on every row, the whole run follows from its id.
with runs as (
    select distinct run_id, previous_run_id, demote_after, settings::json as settings
    from abcd__runs
    -- where run_id = '...'
),

listed_passes as (
    select run_id, settings, unnest((settings -> 'passes')::json[]) as pass from runs
),

-- A pass has one row for the global portfolio, and one with its `local` options for locations.
passes as (
    select run_id, settings, is_local, unnest(from_json(
        if(is_local, json_merge_patch(pass, coalesce(pass -> 'local', '{}')), pass),
        '{"number": "integer", "name": "text", "threshold_a": "decimal(5, 4)", "adjust_for_concentration": "boolean",
        "min_share": "decimal(5, 4)", "min_items": "integer"}'
    ))
    from listed_passes
    cross join (values (true), (false)) as scopes (is_local)
),

items as (
    select
        d.run_id, coalesce(d.location, '') as scope, d.segment, d.item_id, d.pass_groups,
        d.measure_value::decimal(20, 4) as value, (value * 10000)::hugeint as ticks,
        coalesce(d.configured_pass_number, 999) as trial_pass, coalesce(passes.number, 999) as final_pass
    from abcd__decisions as d
    semi join runs using (run_id)
    left join passes on d.run_id = passes.run_id and d.a_pass = passes.name and not passes.is_local
    where d.measure_value > 0
),

-- A solved first pass ends at the last item that raises the value per A.
blended as (
    select
        *,
        sum(if(trial_pass between 2 and 998, value, 0)) over segments
        + sum(if(trial_pass between 2 and 998, 0, value)) over from_top as a_value,
        count(*) filter (trial_pass between 2 and 998) over segments
        + count(*) filter (trial_pass not between 2 and 998) over from_top as a_count
    from items
    window segments as (partition by run_id, scope, segment), from_top as (segments order by value desc)
),

solved as (
    select run_id, scope, segment, min(value) as last_value
    from blended
    where trial_pass = 1 or (trial_pass = 999 and value * a_count::integer > a_value)
    group by all
),

-- The trial is the passes at the configured thresholds. Unless the first is solved, it is the final round too.
measured as (
    select
        items.*, passes.* exclude (run_id), is_trial,
        split_part(pass_groups, chr(9), number) as group_name,
        if(is_trial, trial_pass, final_pass) < number as is_earlier_a,
        is_earlier_a and (settings ->> 'pass_mode') = 'top_up' as goes_first,
        sum(value) over (partition by run_id, is_trial, number, scope, segment) as segment_total,
        count(*) over peers as item_count,
        sum(value) over peers as total,
        total - sum(value) over (peers order by goes_first, value) as ahead,
        sum(ticks * ticks) over peers as squares,
        sum(ticks) over peers as whole
    from items
    inner join passes using (run_id)
    cross join (values (true), (false)) as rounds (is_trial)
    where is_local = (scope <> '')
    window peers as (partition by run_id, is_trial, number, scope, segment, group_name)
),

judged as (
    select
        *,
        ((squares // whole * 200000000 + squares % whole * 200000000 // whole) // whole + 1) // 2 * 0.0001 as hhi,
        greatest(threshold_a, list_max([
            band.threshold_a
            for band in from_json(
                settings -> 'concentration_bands', '[{"min_hhi": "decimal(9, 4)", "threshold_a": "decimal(5, 4)"}]'
            )
            if adjust_for_concentration and hhi >= band.min_hhi
        ])) as threshold,
        not is_earlier_a and total >= min_share * segment_total and item_count >= coalesce(min_items, 1) and if(
            number = 1 and not is_trial and (settings ->> 'solve_first_pass')::boolean,
            value >= last_value, ahead < threshold * total
        ) as is_added
    from measured
    left join solved using (run_id, scope, segment)
),

stage_one as (
    select
        run_id, scope, segment, item_id, value,
        arg_min(name, number) filter (is_added and not is_trial) as a_pass,
        min(number) filter (is_added and is_trial) as trial_pass
    from judged
    group by all
),

stage_two as (
    select
        run_id, scope, item_id, a_pass, trial_pass,
        if((settings ->> 'remainder_by_segment')::boolean or segment = 'promotional', segment, '') as pool,
        (settings ->> 'threshold_a')::decimal(5, 4) as a,
        sum(value) over peers as total,
        total - sum(value) over (peers order by value) as ahead,
        case
            when a_pass is not null then 'A'
            when ahead * (1 - a) < ((settings ->> 'threshold_b')::decimal(5, 4) - a) * total then 'B'
            when ahead * (1 - a) < ((settings ->> 'threshold_c')::decimal(5, 4) - a) * total then 'C'
        end as computed_class
    from stage_one
    inner join runs using (run_id)
    window peers as (partition by run_id, scope, pool, a_pass is null)
),

previous as (
    select run_id, replace(lower(replace(coalesce(location, ''), 'İ', 'i')), 'ς', 'σ') as scope_key, item_id, held_class, cycles_lower
    from abcd__decisions
),

-- Each row gives up to three texts. Sixty bits of the MD5 of each, summed, are what the id rests on.
texts as (
    select run_id, unnest([
        [coalesce(location, ''), item_id, measure_value::text, coefficient_of_variation::text],
        if(override_reason is null, null, [coalesce(location, ''), item_id, abcd_class, override_reason, override_approved_by]),
        if(location is not null, null, [
            item_id, segment, item_name, pass_groups, division, brand, major_category, category, subcategory, application
        ])
    ]) as fields
    from abcd__decisions
    semi join runs using (run_id)
),

fingerprints as (
    select
        run_id,
        md5(sum(('0x' || left(md5(array_to_string([coalesce(field, '') for field in fields], chr(9))), 15))::bigint)::text) as fingerprint
    from texts
    where fields is not null
    group by run_id
),

identified as (
    select runs.*, run_id is not distinct from left(md5(fingerprint || settings || coalesce(previous_run_id, '')), 16) as has_its_id
    from runs
    left join fingerprints using (run_id)
),

held as (
    select
        d.*, runs.has_its_id, s.a_pass as due_pass, s.trial_pass as due_trial_pass, previous.held_class as due_previous_class,
        coalesce(s.computed_class, 'D') as due_computed_class,
        if(previous.held_class < due_computed_class and previous.cycles_lower + 1 < runs.demote_after, previous.cycles_lower + 1, 0)
            as due_cycles_lower,
        if(due_cycles_lower > 0, previous.held_class, due_computed_class) as due_held_class
    from abcd__decisions as d
    inner join identified as runs using (run_id)
    left join stage_two as s on d.run_id = s.run_id and coalesce(d.location, '') = s.scope and d.item_id = s.item_id
    left join previous
        on
            runs.previous_run_id = previous.run_id
            and d.item_id = previous.item_id
            and replace(lower(replace(coalesce(d.location, ''), 'İ', 'i')), 'ς', 'σ') = previous.scope_key
)

-- An override stands only if the run's id bears it out.
select
    run_id, location, item_id, abcd_class as published_class,
    if(override_reason is not null and has_its_id, abcd_class, due_held_class) as rederived_class,
    due_pass as rederived_pass,
    (rederived_class, due_held_class, due_computed_class, due_pass, due_trial_pass, due_previous_class, due_cycles_lower)
    is not distinct from (abcd_class, held_class, computed_class, a_pass, configured_pass_number, previous_class, cycles_lower)
    and (reason = 'override') is not distinct from (override_reason is not null) as is_match
from held

union all

-- A row with no item: the run has lost or gained rows, or its values, groups, overrides or settings have changed.
select run_id, null, null, null, null, null, false from identified
where not has_its_id
