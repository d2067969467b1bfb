{{- config(enabled=abcd.is_enabled()) -}}
{%- set run = abcd.staged_run() -%}

-- Every item in the input has a global class, and a local one wherever it has a row in the horizon. Its value in each is what
-- staging read: its units if it is promotional, and otherwise the measure.
with forecasts as (
    select * from {{ ref('stg_abcd__forecasts') }}
    where not is_rejected
),

listed_items as (
    select * from {{ ref('stg_abcd__items') }}
    where not is_rejected
),

promotional as (
    select item_id from {{ ref('stg_abcd__known_items') }}
    where segment = 'promotional'
),

decisions as (
    {{ abcd.rows_of_run(run, ref('int_abcd__decisions')) }}
),

locations as (
    {{ abcd.common_spellings(ref('stg_abcd__forecasts'), 'location') | indent(4) }}
),

staged as (
    select
        forecasts.item_id,
        case when forecasts.has_horizon_rows and {{ run.method['local'] | lower }} then locations.name end as local_scope,
        case when promotional.item_id is null then forecasts.measure_value else forecasts.units end as measure_value
    from forecasts
    left join promotional on forecasts.item_id = promotional.item_id
    left join locations on forecasts.location = locations.spelling
),

both_sides as (
    select '' as scope, item_id, measure_value, 1 as side from staged
    union all
    select '' as scope, item_id, 0 as measure_value, 1 as side from listed_items
    union all
    select local_scope as scope, item_id, measure_value, 1 as side from staged
    where local_scope is not null
    union all
    select scope, item_id, -measure_value as measure_value, -1 as side from decisions
)

select
    scope,
    item_id
from both_sides
group by scope, item_id
having min(side) = max(side) or sum(measure_value) <> 0
