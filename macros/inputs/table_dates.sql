{% macro table_date(text, reading) -%}
    {%- set iso = '^ *[12][0-9]{3}-(0[1-9]|1[0-2])(-[0-3][0-9]([T ][0-9]{2}:.*)?)? *$|^9999-12-31$' -%}
    {%- set zoned = '^[0-9-]{10}[T ]([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]([.][0-9]+)?(Z|[-+](0[0-9]|1[0-4])(:?[0-5][0-9])?)$' -%}
    {%- set written = abcd.try_iso_date('substr(trim(' ~ text ~ ") || '-01', 1, 10)") -%}
    case when {{ abcd.matches(text, iso) }} then case
        when {{ abcd.matches('trim(' ~ text ~ ')', zoned) }} and {{ written }} is not null
            then {{ abcd.date_in_zone(abcd.zoned_timestamp('trim(' ~ text ~ ')'), reading.time_zone) }}
        else {{ written }}
    end end
{%- endmacro %}


{# A table's period as text: an ISO date or week, or with `year`, a month's number or English name, or a week's number. #}
{% macro table_period(text, year, is_week, reading) -%}
    {#- A column of whole numbers that has a gap is often saved as 2027.0. -#}
    {%- set digits = abcd.checked_digits(abcd.replace_all(text, '[.]0+ *$|[^0-9]', '')) -%}
    case
        when {{ abcd.matches(text, '^ *[12][0-9]{3}-?[Ww][0-5][0-9] *$') }}
            then {{ abcd.week_thursday(
                abcd.checked_digits('left(trim(' ~ text ~ '), 4)'), abcd.checked_digits('right(trim(' ~ text ~ '), 2)')
            ) }}
        {%- if year %}
        {%- set has_year = abcd.matches(year, '^ *(FY ?)?[12][0-9]{3}([.]0+)? *$') %}
        {%- set year_number = abcd.checked_digits(abcd.replace_all(year, '[.]0+ *$|[^0-9]', '')) %}
        {%- if is_week %}
        when {{ has_year }} and {{ abcd.matches(text, '^ *[Ww]?[0-5]?[0-9]([.]0+)? *$') }}
            then {{ abcd.week_thursday(year_number, digits) }}
        {%- else %}
        when {{ has_year }} and {{ abcd.matches(text, '^ *[PM]?0*([1-9]|1[0-2])([.]0+)? *$') }}
            then cast({{ dbt.dateadd('month', reading.fiscal_offset_months or 0, abcd.make_date(year_number, digits, 1)) }} as date)
        {%- for name in 'january february march april may june july august september october november december'.split() %}
        when lower(trim({{ text }})) in ('{{ name[:3] }}', '{{ name }}') and {{ has_year }}
            then {{ abcd.make_date(year_number, loop.index, 1) }}
        {%- endfor %}
        {%- endif %}
        {%- endif %}
        else {{ abcd.table_date(text, reading) }}
    end
{%- endmacro %}


{# An ISO week stands on its Thursday. Week 1 has 4 January in it, and a week that the year lacks is null. #}
{% macro week_thursday(year, week) -%}
    {%- set fourth = abcd.make_date(year, 1, 4) -%}
    {%- set thursday = abcd.add_days(fourth, '7 * ' ~ week ~ ' - 3 - ' ~ abcd.iso_weekday(fourth)) -%}
    case when extract(year from {{ thursday }}) = {{ year }} then {{ thursday }} end
{%- endmacro %}
