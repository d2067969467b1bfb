{{- config(enabled=abcd.is_enabled()) -}}
{#- Views call render() on a ref, or `dbt build --empty` would leave "limit 0" inside them. -#}
with runs as (
    select
        run_id,
        as_of_date,
        is_demo,
        measure,
        demote_after,
        max(case when settings like '%"pass_mode": "rerank"%' then 'rerank' else 'top_up' end) as pass_mode,
        max(publication_number) as last_publication,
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
    last_publication = max(last_publication) over (partition by is_demo, as_of_date)
    and (not is_demo or count(case when not is_demo then 1 end) over () = 0) as is_last_of_cycle,
    pass_mode
from runs
