{{- config(enabled=abcd.is_enabled()) -}}
{%- set total = abcd.types().total -%}

with classes as (
    select
        run_id,
        as_of_date,
        scope,
        segment,
        abcd_class,
        measure,
        count(*) as item_count,
        -- As in the method, an item that nets to less than nothing takes no part in totals.
        cast(sum(greatest(measure_value, 0)) as {{ total }}) as measure_value
    from {{ ref('abcd__published_decisions').render() }}
    where is_current
    group by run_id, as_of_date, scope, segment, abcd_class, measure
),

totalled as (
    select
        *,
        sum(item_count) over (partition by scope, segment) as segment_count,
        sum(measure_value) over (partition by scope, segment) as segment_total
    from classes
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
    {{ abcd.ratio('item_count', 'segment_count') }} as item_share,
    {{ abcd.ratio('measure_value', 'segment_total') }} as value_share,
    {{ abcd.ratio('measure_value', 'item_count', 'total') }} as productivity
from totalled
