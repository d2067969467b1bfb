{#
    What the marts share. As models these would have to be ephemeral, since Postgres drops a view's
    dependants to replace it, and dbt reports each child of a skipped ephemeral model as an error.
    Marts call render() on a ref, or `dbt build --empty` would leave "limit 0" inside their views.
#}

{% macro published_runs() -%}
    with publications as (
        select
            run_id,
            as_of_date,
            is_demo,
            measure,
            demote_after,
            max(publication_number) as last_number,
            max(case when not is_backfill then publication_number end) as last_made_current
        from {{ ref('abcd__runs').render() }}
        group by run_id, as_of_date, is_demo, measure, demote_after
    )

    select
        run_id,
        as_of_date,
        is_demo,
        measure,
        demote_after,
        coalesce(last_made_current = max(last_made_current) over (), false) as is_current,
        -- The demo stands as history only while there is no real data.
        last_number = max(last_number) over (partition by is_demo, as_of_date)
        and is_demo = bool_and(is_demo) over () as is_last_of_cycle
    from publications
{%- endmacro %}


{% macro published_decisions() -%}
    {%- set decisions = ref('int_abcd__decisions').render() -%}
    select
        runs.as_of_date,
        runs.is_demo,
        runs.is_current,
        runs.demote_after,
        decisions.run_id,
        decisions.scope,
        decisions.item_id,
        {%- for column in ['item_name'] + abcd.hierarchy_columns() + ['pass_groups'] %}
        global_rows.{{ column }},
        {%- endfor %}
        global_rows.abcd_class as global_class,
        decisions.segment,
        decisions.measure_value,
        decisions.abcd_class,
        decisions.held_class,
        decisions.computed_class,
        decisions.reason,
        decisions.a_pass,
        decisions.configured_pass_number,
        decisions.group_name,
        decisions.value_ahead,
        decisions.group_total,
        decisions.hhi,
        decisions.base_threshold,
        decisions.threshold_applied,
        decisions.previous_class,
        decisions.cycles_lower,
        decisions.override_reason,
        decisions.override_approved_by,
        decisions.coefficient_of_variation,
        decisions.xyz_class,
        nullif(decisions.scope, '') as location,
        case when decisions.segment = 'promotional' then 'units' else runs.measure end as measure
    from ({{ abcd.published_runs() }}) as runs
    inner join {{ decisions }} as decisions on runs.run_id = decisions.run_id
    inner join {{ decisions }} as global_rows
        on decisions.run_id = global_rows.run_id and decisions.item_id = global_rows.item_id and global_rows.scope = ''
{%- endmacro %}
