{%- set total = abcd.types().total -%}

with classes as (
    select
        runs.run_id,
        runs.as_of_date,
        decisions.scope,
        decisions.segment,
        decisions.abcd_class,
        case when decisions.segment = 'promotional' then 'units' else runs.measure end as measure,
        count(*) as item_count,
        -- As in the method, an item that nets to less than nothing takes no part in totals.
        cast(sum(greatest(decisions.measure_value, 0)) as {{ total }}) as measure_value
    from ({{ abcd.published_runs() }}) as runs
    inner join {{ ref('int_abcd__decisions').render() }} as decisions on runs.run_id = decisions.run_id
    where runs.is_current
    group by runs.run_id, runs.as_of_date, runs.measure, decisions.scope, decisions.segment, decisions.abcd_class
)

select
    run_id,
    as_of_date,
    nullif(scope, '') as location,
    segment,
    abcd_class,
    measure,
    item_count,
    measure_value,
    {{ abcd.ratio('item_count', 'sum(item_count) over (partition by scope, segment)') }} as item_share,
    {{ abcd.ratio('measure_value', 'sum(measure_value) over (partition by scope, segment)') }} as value_share,
    {{ abcd.ratio('measure_value', 'item_count', 'total') }} as productivity
from classes
