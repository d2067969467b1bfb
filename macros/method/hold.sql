{# How many cycles running an item has now been computed lower than the class that it kept. #}
{% macro cycles_lower(computed_class, previous_class, previous_cycles_lower) -%}
    case when {{ computed_class }} > {{ previous_class }} then {{ previous_cycles_lower }} + 1 else 0 end
{%- endmacro %}
