{#- Marts call render(), as `dbt build --empty` would otherwise leave "limit 0" inside their views. -#}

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
