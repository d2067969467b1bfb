{{- config(enabled=abcd.is_enabled()) -}}
{%- set text, local_options = abcd.types().text, '"local": [{][^}]*[}], ' -%}

with runs as (
    select distinct run_id, settings from {{ ref('abcd__runs').render() }}
),

cycles as (
    select as_of_date, run_id, lag(run_id) over (order by as_of_date) as previous_run_id
    from {{ ref('abcd__published_runs').render() }}
    where is_last_of_cycle
),

-- The settings are JSON with its keys in order, so a value is what stands between its key and the next.
texts as (
    select
        run_id,
        {{ abcd.replace_all('settings', local_options, '') }} as global_settings,
        {{ abcd.replace_all('settings', '^.*"passes": |, "remainder_by_segment".*$', '') }} as passes,
        {{ abcd.replace_all('settings', '^.*"threshold_a": |, "threshold_b".*$', '') }} as threshold_a
    from runs
),

-- A pass with no threshold of its own is stored with abcd_threshold_a. `own_part` is without that.
settings as (
    select run_id, 'abcd_passes' as setting, passes as value, replace(passes, threshold_a, '') as own_part from texts
    {%- for name in [
        'concentration_bands', 'demote_after', 'horizon_months', 'local', 'measure', 'method_version', 'new_item_months', 'pass_mode',
        'remainder_by_segment', 'solve_first_pass', 'threshold_a', 'threshold_b', 'threshold_c', 'xyz_limits',
    ] %}
    {%- set rest = {'concentration_bands': ', "demote_after".*$', 'xyz_limits': '[}]$'}.get(name, '"|[,}].*$') %}
    union all
    select
        run_id, '{{ name if name == "method_version" else "abcd_" ~ name }}' as setting,
        {{ abcd.replace_all('global_settings', '^.*"' ~ name ~ '": |' ~ rest, '') }} as value, null as own_part
    from texts
    {%- endfor %}
)

select
    cycles.as_of_date,
    cycles.run_id,
    cast(later.setting as {{ text }}) as setting,
    earlier.value as old_value,
    later.value as new_value,
    {{ abcd.replace_all('earlier.value', local_options, '') }}
    = {{ abcd.replace_all('later.value', local_options, '') }} as is_local_only
from cycles
inner join settings as later on cycles.run_id = later.run_id
inner join settings as earlier on cycles.previous_run_id = earlier.run_id and later.setting = earlier.setting
where later.value <> earlier.value and coalesce(later.own_part <> earlier.own_part, true)
