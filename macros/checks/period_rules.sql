{#
    The rule `period_dates`, on dates that mark periods of four or five weeks. Such dates share a weekday, but for the ends of
    a year, so the forecasts or the sales are read again only if their first and last dates do, or the setting is given.
#}
{% macro period_rules(plan, staged, settings) -%}
{%- set is_set = settings.reading.period_dates is not none -%}
{%- set on_few_weekdays -%}
    with ends as (select first_period as marked_day from {{ staged }} union distinct select last_period from {{ staged }})
    select count(*) as day_count from ends
    having count(distinct {{ abcd.iso_weekday('marked_day') }}) <= 2 and max(extract(day from marked_day)) > 1
{%- endset -%}
{%- set is_read = 'period' in plan.found and (is_set or not abcd.is_building() or abcd.has_rows(on_few_weekdays)) -%}
{%- if is_read -%}
as_dated as (
    {{ abcd.typed_rows(plan, dict(settings, reading=dict(settings.reading, period_dates=none))) }}
),

{{ abcd.period_spacings('as_dated') }},

calendar_shape as (
    select
        count(day_after) as gap_count,
        count(case when starts_four_weeks or starts_five_weeks then 1 end) as long_gap_count,
        min(case when is_under_three_weeks then marked_day end) as first_short_gap,
        min(case when extract(month from marked_day) = extract(month from day_after) and starts_four_weeks then marked_day end)
            as first_of_two
    from spacings
),

{% endif -%}
{%- set text = abcd.types().text -%}

period_dates as (
    {%- if is_read and is_set %}
    select
        concat(
            'abcd_period_dates had no effect, as ', cast(first_short_gap as {{ text }}), ' is under three weeks before the next ',
            'date. Each date counts in its own month. Give each period one date, or remove the setting.'
        ) as message
    from calendar_shape
    where first_short_gap is not null{{ ' and 2 * long_gap_count > gap_count' if plan.name == 'sales' }}
    {%- elif is_read %}
    select
        concat(
            'The dates are four or five weeks apart, so that ', cast(first_of_two as {{ text }}), ' and the next count in one month. ',
            'If they mark 4-4-5 periods, set abcd_period_dates to start or end{{ ", under abcd_sales_settings" if plan.name == "sales" }}.'
        ) as message
    from calendar_shape
    where first_of_two is not null and first_short_gap is null and long_gap_count > 1 and 2 * long_gap_count >= gap_count
    {%- else %}
    {{ abcd.literal_rows({'message': text}) | indent(4) }}
    {%- endif %}
)
{%- endmacro %}
