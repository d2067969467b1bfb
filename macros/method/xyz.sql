{% macro sum_of_squared_months(months) -%}
    {%- for month in months -%}
        coalesce(sum(measure_value_{{ month }}) * sum(measure_value_{{ month }}), 0){{ '\n        + ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{#
    Population standard deviation over the mean. A root cannot be exact, so it is rounded to four
    places before it is compared. Returns that all but cancel the sales would overflow, hence the cap.
#}
{% macro coefficient_of_variation(total, sum_of_squares, month_count) -%}
    {%- set types = abcd.types() -%}
    {%- set total = 'cast(' ~ total ~ ' as ' ~ types.double ~ ')' -%}
    case when {{ total }} > 0 then cast(
        least(sqrt(greatest(({{ month_count }}) * {{ sum_of_squares }} / ({{ total }} * {{ total }}) - 1, 0)), 99999)
        as {{ types.index }}
    ) end
{%- endmacro %}


{% macro xyz_class(coefficient, method) -%}
    case
        when {{ coefficient }} <= {{ method.xyz_limits[0] }} then 'X'
        when {{ coefficient }} <= {{ method.xyz_limits[1] }} then 'Y'
        when {{ coefficient }} is not null then 'Z'
    end
{%- endmacro %}
