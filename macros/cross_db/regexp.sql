{% macro replace_all(text, pattern, replacement) %}
    {{ return(adapter.dispatch('replace_all', 'abcd')(text, abcd.literal(pattern), abcd.literal(replacement))) }}
{% endmacro %}

{% macro default__replace_all(text, pattern, replacement) -%}
    regexp_replace({{ text }}, {{ pattern }}, {{ replacement }}, 'g')
{%- endmacro %}

{# Spark replaces every match, and takes no flags. #}
{% macro spark__replace_all(text, pattern, replacement) -%}
    regexp_replace({{ text }}, {{ pattern }}, {{ replacement }})
{%- endmacro %}


{% macro matches(text, pattern) %}
    {{ return(adapter.dispatch('matches', 'abcd')(text, abcd.literal(pattern))) }}
{% endmacro %}

{% macro default__matches(text, pattern) -%}
    regexp_like({{ text }}, {{ pattern }})
{%- endmacro %}

{% macro duckdb__matches(text, pattern) -%}
    regexp_matches({{ text }}, {{ pattern }})
{%- endmacro %}
