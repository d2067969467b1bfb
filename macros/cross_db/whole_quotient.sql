{# Exact division of whole numbers, rounded towards zero. The divisor is one term, and the quotient fits a bigint. #}
{% macro whole_quotient(dividend, divisor) %}
    {{ return(adapter.dispatch('whole_quotient', 'abcd')(dividend, divisor)) }}
{% endmacro %}

{% macro default__whole_quotient(dividend, divisor) -%}
    div({{ dividend }}, {{ divisor }})
{%- endmacro %}

{# Its operator for this is two slashes, which the lineage site would show as a comment. #}
{% macro duckdb__whole_quotient(dividend, divisor) -%}
    divide({{ dividend }}, {{ divisor }})
{%- endmacro %}

{# There is no div, and floor(a / b) would round before it floors. #}
{% macro snowflake__whole_quotient(dividend, divisor) -%}
{%- set dividend = dividend if modules.re.match('\\w+$', dividend) else '(' ~ dividend ~ ')' -%}
cast(({{ dividend }} - mod({{ dividend }}, {{ divisor }})) / {{ divisor }} as {{ abcd.types().wide_integer }})
{%- endmacro %}
