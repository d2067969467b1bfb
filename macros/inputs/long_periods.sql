{# A query for each date of each input among some rows, and how it stands to the dates beside it. #}
{% macro period_spacings(rows, column) -%}
with marked_days as (
    select distinct input_name, {{ column }} as marked_day from {{ rows }}
    where {{ column }} is not null
),

neighbours as (
    select
        *,
        lag(marked_day) over (partition by input_name order by marked_day) as day_before,
        lead(marked_day) over (partition by input_name order by marked_day) as day_after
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
