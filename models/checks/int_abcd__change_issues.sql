{{- config(enabled=abcd.is_enabled()) -}}
{%- set text, last = abcd.types().text, abcd.last_settings(abcd.settings()) -%}
{%- set reading = abcd.settings().reading -%}

with settings as (
    select * from {{ ref('stg_abcd__settings') }}
),

publications as (
    {{ abcd.earlier_publications() | indent(4) }}
),

items as (
    select * from {{ ref('stg_abcd__known_items') }}
),

forecasts as (
    select * from {{ ref('stg_abcd__forecasts') }}
    where has_horizon_rows and not is_rejected
),

-- The run that this build would replace. A backfill replaces none.
current_run as (
    select publications.* from publications
    inner join settings on not settings.is_backfill
    where not publications.is_backfill
    order by publications.publication_number desc
    limit 1
),

-- Demo and real runs never follow each other.
last_run as (
    select publications.* from publications
    inner join settings on not settings.is_backfill and publications.is_demo = settings.is_demo
    where not publications.is_backfill
    order by publications.publication_number desc
    limit 1
),

last_values as (
    {{ abcd.last_values(last) | indent(4) }}
),

filters as (
    {{ abcd.literal_rows(
        {'was': text, 'is_now': text}, [[abcd.filters_in_words(last or reading), abcd.filters_in_words(reading)]]
    ) | indent(4) }}
),

-- The build would make an earlier cycle current, or put another part of the plan in the place of this cycle's run.
replaces_current as (
    select
        'settings' as input_name, cast(null as {{ text }}) as value, 'replaces_current' as issue,
        case
            when last_run.as_of_date > settings.as_of_date then concat(
                'This build is for ', settings.cycle_month, ', and would replace the current classes, of ',
                substr({{ abcd.stored_text('last_run.as_of_date', 'date') }}, 1, 7),
                '. To add a past cycle to history instead, set abcd_backfill: true.'
            )
            else concat(
                'This build has ', filters.is_now, ', and would replace the current classes for ', settings.cycle_month, ', which have ',
                filters.was, '. To keep both, give each a separate history.'
            )
        end as message
    from last_run
    cross join settings
    cross join filters
    where
        last_run.as_of_date > settings.as_of_date
        or (last_run.as_of_date = settings.as_of_date and lower(filters.is_now) <> lower(filters.was))
),

-- No plan is named, so the demo would take the place of real classes.
demo_over_real as (
    select
        'settings' as input_name, cast(null as {{ text }}) as value, 'replaces_current' as issue,
        'No plan is named, so the demo would replace your own classes. Set abcd_forecasts or abcd_forecasts_file.' as message
    from current_run
    inner join settings on settings.is_demo
    where not current_run.is_demo
),

portfolio as (
    select
        count(*) as item_count,
        count(case when measure_value > 0 then 1 end) as valued_item_count,
        sum(case when segment <> 'promotional' then measure_value else 0 end) as total_value
    from items
),

-- Values in another measure cannot be compared, and a plan with no rows in the horizon has an error of its own.
comparable as (
    select last_run.*, settings.is_local, 1 - settings.drop_share as kept_share from last_run
    inner join settings on last_run.measure = settings.measure
    where exists (select 1 from forecasts)
),

figures as (
    select 'Total value' as label, comparable.total_value as was, portfolio.total_value as is_now, comparable.kept_share
    from portfolio
    cross join comparable
    union all
    select 'The number of items' as label, comparable.item_count as was, portfolio.item_count as is_now, comparable.kept_share
    from portfolio
    cross join comparable
    union all
    select
        'The number of items with value' as label, comparable.valued_item_count as was, portfolio.valued_item_count as is_now,
        comparable.kept_share
    from portfolio
    cross join comparable
),

-- A sudden fall is more often a cut-off extract than a change in the business.
sudden_drop as (
    select
        'forecasts' as input_name, cast(null as {{ text }}) as value, 'sudden_drop' as issue,
        concat(
            label, ' fell from ', {{ abcd.in_words('was') }}, ' to ', {{ abcd.in_words('is_now') }},
            ' since the last run. Check that the extract is whole.'
        ) as message
    from figures
    where was > 0 and is_now < was * kept_share
),

-- A total that is over half as large again may hold two plans, or be in another currency.
sudden_rise as (
    select
        'forecasts' as input_name, cast(null as {{ text }}) as value, 'sudden_rise' as issue,
        concat(
            'Total value rose from ', {{ abcd.in_words('was') }}, ' to ', {{ abcd.in_words('is_now') }},
            ' since the last run. Check that the extract has one plan, once, in the same units.'
        ) as message
    from figures
    where label = 'Total value' and was > 0 and 2 * is_now > 3 * was
),

last_items as (
    select last_values.item_id, last_values.measure_value, coalesce(items.has_horizon_rows, false) as is_still_there, comparable.kept_share
    from last_values
    cross join comparable
    left join items on last_values.item_id = items.item_id
    where last_values.scope = '' and last_values.measure_value > 0
),

-- The items that have no row any more held that share of the value, though others may have made up the total.
lost_items as (
    select
        'forecasts' as input_name, min(case when not is_still_there then {{ abcd.bytewise('item_id') }} end) as value,
        'sudden_drop' as issue,
        concat(
            count(case when not is_still_there then 1 end), ' item(s) have no row any more, and held ',
            {{ abcd.in_words('sum(case when not is_still_there then measure_value end)') }}, ' of the ',
            {{ abcd.in_words('sum(measure_value)') }}, ' in the last run. Check that the extract is whole, and has the same ids.'
        ) as message
    from last_items
    having sum(case when is_still_there then measure_value else 0 end) < sum(measure_value) * min(kept_share)
),

last_scopes as (
    select scope, sum(measure_value) as measure_value from last_values
    where scope <> ''
    group by scope
),

spelt_locations as (
    select forecasts.location, sum(forecasts.measure_value) as measure_value
    from forecasts
    inner join items on forecasts.item_id = items.item_id
    where items.segment <> 'promotional' and forecasts.location is not null
    group by forecasts.location
),

locations as (
    select {{ abcd.caseless('location') }} as scope_key, sum(measure_value) as measure_value from spelt_locations
    group by {{ abcd.caseless('location') }}
),

-- A location that held at least 2% of the value has lost more than half of it. With abcd_local off, the plan need have none.
lost_location as (
    select
        'forecasts' as input_name, last_scopes.scope as value, 'lost_location' as issue,
        concat(
            'The value of ', last_scopes.scope, ' fell from ', {{ abcd.in_words('last_scopes.measure_value') }}, ' to ',
            {{ abcd.in_words('coalesce(locations.measure_value, 0)') }},
            ' since the last run. Check that the extract has all of this location, under the same name.'
        ) as message
    from last_scopes
    cross join comparable
    left join locations on {{ abcd.caseless('last_scopes.scope') }} = locations.scope_key
    where
        last_scopes.measure_value > 0 and 50 * last_scopes.measure_value >= comparable.total_value
        and 2 * coalesce(locations.measure_value, 0) < last_scopes.measure_value
        and (comparable.is_local or exists (select 1 from spelt_locations))
),

issues as (
    {%- for rule in ['replaces_current', 'demo_over_real', 'sudden_drop', 'sudden_rise', 'lost_items', 'lost_location'] %}
    select *, null as file_name, null as row_number, null as column_name from {{ rule }}{{ '\n    union all' if not loop.last }}
    {%- endfor %}
)

{{ abcd.stored_issues() }}
