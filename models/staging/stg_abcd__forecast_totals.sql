{{- config(enabled=abcd.is_enabled()) -}}
{%- set settings = abcd.settings() -%}
{%- set months = abcd.horizon(settings.method).month_numbers -%}

with by_item as (
    select
        source_number,
        item_id as item_key,
        {%- for month in months %}
        sum(measure_value_{{ month }}) as month_{{ month }},
        {%- endfor %}
        sum(case when first_period is null then measure_value end) as undated
    from {{ ref('stg_abcd__forecast_sums') }}
    where left_out_as is null and has_horizon_rows
    group by source_number, item_id
),

calendar as (
    {{ abcd.literal_rows({'month_number': 'integer'}, ([0] + months) | batch(1) | list) | indent(4) }}
),

-- A plan with no periods is one month, numbered 0.
all_months as (
    select
        by_item.source_number,
        by_item.item_key,
        calendar.month_number,
        case calendar.month_number
            when 0 then by_item.undated
            {%- for month in months %}
            when {{ month }} then {{ abcd.try_decimal('by_item.month_' ~ month, 'total', true) }}
            {%- endfor %}
        end as amount
    from by_item
    cross join calendar
),

item_months as (
    select * from all_months
    where amount is not null
),

-- A line is a total if it has a label such as Total, or no id, and the lines that it would cover add up to it. So is one that
-- could not be an item anyway, or an Average, Max or Min that the figures bear out. The others here are only doubted.
lines as (
    {{ abcd.total_lines(ref('stg_abcd__forecast_sums'), 'item_months', ref('stg_abcd__items'), settings) | indent(4) }}
)

{{ abcd.stamped_even_if_empty('lines') }}
