{# A query for each date among some rows, and how it stands to the dates beside it. #}
{% macro period_spacings(rows, column) -%}
with marked_days as (
    select distinct {{ column }} as marked_day from {{ rows }}
    where {{ column }} is not null
),

neighbours as (
    select
        marked_day,
        lag(marked_day) over (order by marked_day) as day_before,
        lead(marked_day) over (order by marked_day) as day_after
    from marked_days
)

select
    *,
    coalesce(day_after < {{ abcd.add_days('marked_day', 21) }}, false) as is_under_three_weeks,
    coalesce(day_after = {{ abcd.add_days('marked_day', 28) }}, false) as starts_four_weeks,
    coalesce(day_after = {{ abcd.add_days('marked_day', 35) }}, false) as starts_five_weeks,
    coalesce(marked_day = {{ abcd.add_days('day_before', 35) }}, false) as ends_five_weeks
from neighbours
{%- endmacro %}


{#
    A query for the middle day of each period, from dates that mark the `start` or the `end` of periods of four or five weeks. Days, weeks
    and calendar months are no such dates, and have no row there, so that one setting can serve the forecasts and the sales.
#}
{% macro period_middles(rows, marked_end) -%}
with spacings as (
    {{ abcd.period_spacings(rows, 'period') | indent(4) }}
),

-- Calendar months all have the same day, or the last.
days_of_month as (
    select
        case when extract(day from {{ abcd.add_days('marked_day', 1) }}) = 1 then 0 else extract(day from marked_day) end as day_number,
        is_under_three_weeks
    from spacings
),

whole_calendar as (
    select
        count(case when is_under_three_weeks then 1 end) = 0
        and (count(distinct day_number) > 1 or (count(*) = 1 and max(day_number) > 1)) as has_long_periods
    from days_of_month
)

select
    marked_day,
    {{ abcd.add_days('marked_day', {
        'start': 'case when starts_five_weeks then 17 else 14 end', 'end': 'case when ends_five_weeks then -17 else -13 end',
    }[marked_end]) }} as middle_day
from spacings
cross join whole_calendar
where has_long_periods
{%- endmacro %}
