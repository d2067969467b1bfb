{# A query for the issue `period_dates`, on dates that mark periods of four or five weeks. #}
{% macro period_issues(name, typed_rows, staged, settings) -%}
{%- set text = abcd.types().text -%}
with ends as (
    select first_period as marked_day from {{ staged }}
    union distinct
    select last_period as marked_day from {{ staged }}
),

-- Such dates share a weekday, but for the ends of a year. Other input gives no row here, and need not be read again.
may_be_marked as (
    select count(*) as day_count from ends
    {%- if not settings.reading.period_dates %}
    having count(distinct {{ abcd.iso_weekday('marked_day') }}) <= 2 and max(extract(day from marked_day)) > 1
    {%- endif %}
),

typed as (
    select written_period from {{ typed_rows }}
),

as_dated as (
    select typed.written_period from typed
    cross join may_be_marked
),

spacings as (
    {{ abcd.period_spacings('as_dated', 'written_period') | indent(4) }}
),

calendar_shape as (
    select
        count(day_after) as gap_count,
        count(case when starts_four_weeks or starts_five_weeks then 1 end) as long_gap_count,
        min(case when is_under_three_weeks then marked_day end) as first_short_gap,
        min(case when extract(month from marked_day) = extract(month from day_after) and starts_four_weeks then marked_day end)
            as first_of_two
    from spacings
)

select
    '{{ name }}' as input_name, cast(null as {{ text }}) as file_name, cast(null as bigint) as row_number,
    cast(null as {{ text }}) as column_name, cast(null as {{ text }}) as value, 'period_dates' as issue,
{%- if settings.reading.period_dates %}
    concat(
        'abcd_period_dates had no effect, as ', cast(first_short_gap as {{ text }}), ' is under three weeks before the next ',
        'date. Each date counts in its own month. Give each period one date, or remove the setting.'
    ) as message
from calendar_shape
where first_short_gap is not null{{ ' and 2 * long_gap_count > gap_count' if name == 'sales' }}
{%- else %}
    concat(
        'The dates are four or five weeks apart, so that ', cast(first_of_two as {{ text }}), ' and the next count in one month. ',
        'If they mark 4-4-5 periods, set abcd_period_dates to start or end{{ ", under abcd_sales_settings" if name == "sales" }}.'
    ) as message
from calendar_shape
where first_of_two is not null and first_short_gap is null and long_gap_count > 1 and 2 * long_gap_count >= gap_count
{%- endif %}
{%- endmacro %}
