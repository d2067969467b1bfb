{#
    Eq. 2. An item takes the first class whose limit the value ahead of it has not reached, so one
    that straddles a threshold is pulled up. `limits` maps each class to threshold * total.
#}
{% macro f_k(value_ahead, limits, otherwise='null') -%}
    case
        {%- for class, limit in limits.items() %}
        when {{ value_ahead }} < {{ limit }} then '{{ class }}'
        {%- endfor %}
        else {{ otherwise }}
    end
{%- endmacro %}


{# Eq. 1's numerator for the item before: all value ranked strictly ahead, so ties share a class. #}
{% macro value_ahead(value, partition) -%}
    sum({{ value }}) over (partition by {{ partition }}) - sum({{ value }}) over (
        partition by {{ partition }} order by {{ value }} range between unbounded preceding and current row
    )
{%- endmacro %}
