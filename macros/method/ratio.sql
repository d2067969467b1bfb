{# A share rounded half up to six places, the same on every engine. #}
{% macro exact_share(part, whole) -%}
    {%- set doubled = abcd.whole_quotient(abcd.ticks(part) ~ ' * 2000000', abcd.ticks(whole)) -%}
    cast(cast({{ abcd.whole_quotient(doubled ~ ' + 1', 2) }} as integer) * 0.000001 as {{ abcd.types().share }})
{%- endmacro %}


{# For display only: engines may differ in the last place. #}
{% macro ratio(part, whole, type='share') -%}
    cast({{ part }} / nullif({{ whole }}, 0) as {{ abcd.types()[type] }})
{%- endmacro %}
