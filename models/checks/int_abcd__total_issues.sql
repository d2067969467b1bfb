{{- config(enabled=abcd.is_enabled()) -}}
{%- set settings = abcd.settings() -%}
{%- set remedy = abcd.total_remedy() -%}

with forecasts as (
    select * from {{ ref('stg_abcd__forecasts') }}
    where not is_rejected
),

items as (
    select * from {{ ref('stg_abcd__known_items') }}
    where segment <> 'promotional' and measure_value <> 0
),

summaries as (
    select item_key from {{ ref('stg_abcd__forecast_totals') }}
    where statistic is not null
),

portfolio as (
    select
        count(*) as item_count,
        count(case when {{ abcd.matches('item_id', '[0-9]') }} then 1 end) as ids_with_digits,
        sum(measure_value) as net_value
    from items
),

-- A line's label says that it is a total and its figures do not, or the other way round.
doubted as (
    {{ abcd.doubted_totals(ref('stg_abcd__forecast_totals')) | indent(4) }}
),

-- An item is worth all the others together. Among a few items that is chance, unless its id is unlike theirs.
sum_of_the_rest as (
    select
        'suspect_total' as issue,
        items.item_id as value,
        concat(
            items.item_id, ' is worth as much as all other items together, and is classified as an item. ',
            '{{ remedy }}'
        ) as message
    from items
    cross join portfolio
    where
        {{ abcd.adds_up(
            'items.measure_value', '(portfolio.net_value - items.measure_value)', 'portfolio.item_count', abcd.exact('0.005')
        ) }}
        and (
            portfolio.item_count > 12
            or (
                portfolio.item_count > 2
                and portfolio.ids_with_digits = portfolio.item_count - 1
                and not {{ abcd.matches('items.item_id', '[0-9]') }}
            )
        )
        and items.item_id not in (select summaries.item_key from summaries)
        {%- if settings.inputs['items'].is_given %}
        and not items.is_listed
        {%- endif %}
        {%- for name in settings.reading.not_totals %}
        and {{ abcd.caseless('items.item_id') }} <> {{ abcd.caseless(abcd.literal(name)) }}
        {%- endfor %}
),

location_values as (
    select
        location,
        sum(measure_value) as measure_value
    from forecasts
    where location is not null
    group by location
),

all_locations as (
    select sum(measure_value) as measure_value from location_values
),

-- Only a location that holds half of all value could be the sum of the others.
halves as (
    select location_values.location from location_values
    cross join all_locations
    where
        location_values.measure_value > 0
        and abs(2 * location_values.measure_value - all_locations.measure_value)
        <= {{ abcd.exact('0.01') }} * location_values.measure_value
),

halves_by_item as (
    select
        halves.location,
        sum(case when forecasts.location = halves.location then forecasts.measure_value else 0 end) as own_value,
        sum(case when forecasts.location = halves.location then 0 else forecasts.measure_value end) as other_value,
        count(distinct forecasts.location) as location_count
    from forecasts
    cross join halves
    group by halves.location, forecasts.item_id
),

-- For every item, a location is worth all the others together.
sum_of_other_locations as (
    select
        'suspect_total' as issue,
        location as value,
        concat(
            location, ' is, for every item, the sum of the other locations, and is kept as a location. ',
            '{{ remedy }}'
        ) as message
    from halves_by_item
    {%- for name in settings.reading.not_totals %}
    {{ 'where' if loop.first else 'and' }} {{ abcd.caseless('location') }} <> {{ abcd.caseless(abcd.literal(name)) }}
    {%- endfor %}
    group by location
    having
        count(*) > 1
        and max(location_count) > 2
        and count(*) = count(case when {{ abcd.adds_up('own_value', 'other_value', 'location_count', abcd.exact('0.5')) }} then 1 end)
),

of_totals as (
    select * from doubted
    union all
    select * from sum_of_the_rest
    union all
    select * from sum_of_other_locations
),

issues as (
    select *, 'forecasts' as input_name, null as file_name, null as row_number, null as column_name
    from of_totals
)

{{ abcd.stored_issues() }}
