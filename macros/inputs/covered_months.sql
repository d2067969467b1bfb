{# A query for each month of the horizon, and whether any row of the forecasts has an amount for it. #}
{% macro covered_months(forecasts, horizon) -%}
{%- set calendar = [] -%}
{%- for month in horizon.month_numbers -%}
    {%- do calendar.append([month, abcd.shift_month(horizon.start, month - 1)[:7]]) -%}
{%- endfor -%}
with cells as (
    select
        {%- for month in horizon.month_numbers %}
        count(measure_value_{{ month }}) + count(units_{{ month }}) as in_month_{{ month }}{{ ',' if not loop.last }}
        {%- endfor %}
    from {{ forecasts }}
    where not is_rejected
),

calendar as (
    {{ abcd.literal_rows({'month_number': 'integer', 'month_label': abcd.types().text}, calendar) | indent(4) }}
)

select
    calendar.month_number,
    calendar.month_label,
    case calendar.month_number
        {%- for month in horizon.month_numbers %}
        when {{ month }} then cells.in_month_{{ month }} > 0
        {%- endfor %}
    end as is_covered
from calendar
cross join cells
{%- endmacro %}
