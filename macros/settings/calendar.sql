{% macro shift_month(first_of_month, months) %}
    {% set index = first_of_month[:4] | int * 12 + first_of_month[5:7] | int - 1 + months %}
    {{ return('%04d-%02d-01' | format(index // 12, index % 12 + 1)) }}
{% endmacro %}


{% macro horizon(method) %}
    {% set months = method.horizon_months %}
    {{ return({
        'start': abcd.shift_month(method.as_of, [months, 0] | min),
        'end': abcd.shift_month(method.as_of, [months, 0] | max),
        'month_numbers': range(1, months | abs + 1) | list,
    }) }}
{% endmacro %}


{# 1 for the horizon's first month, and counting on both ways from there. #}
{% macro month_number(date, horizon) -%}
    cast(extract(year from {{ date }}) * 12 + extract(month from {{ date }}) as integer)
    {{- ' - ' ~ (horizon.start[:4] | int * 12 + horizon.start[5:7] | int - 1) }}
{%- endmacro %}
