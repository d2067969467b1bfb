{# Eq. 4: t' = (t - t_a) / (1 - t_a), as a numerator and a denominator so that nothing is divided. #}
{% macro remainder_threshold(threshold, method) %}
    {{ return(['(' ~ threshold ~ ' - ' ~ method.threshold_a ~ ')', '(1 - ' ~ method.threshold_a ~ ')']) }}
{% endmacro %}


{% macro remainder_class(value_ahead, total, method) -%}
    {%- set b, denominator = abcd.remainder_threshold(method.threshold_b, method) -%}
    {%- set c, denominator = abcd.remainder_threshold(method.threshold_c, method) -%}
    {{ abcd.f_k(value_ahead ~ ' * ' ~ denominator, {'B': b ~ ' * ' ~ total, 'C': c ~ ' * ' ~ total}, "'D'") }}
{%- endmacro %}


{# Units and money do not add, so promotional items never share a pool. #}
{% macro remainder_pool(segment, method) -%}
    {%- if method.remainder_by_segment -%}
    {{ segment }}
    {%- else -%}
    case when {{ segment }} = 'promotional' then 'promotional' else 'new and in_line' end
    {%- endif -%}
{%- endmacro %}
