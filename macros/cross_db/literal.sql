{% macro literal(text) %}
    {{ return(adapter.dispatch('literal', 'abcd')(text | string)) }}
{% endmacro %}

{% macro default__literal(text) %}
    {{ return("'" ~ text | replace("'", "''") ~ "'") }}
{% endmacro %}

{# Spark escapes with backslashes, and substitutes ${...} even inside a literal. #}
{% macro spark__literal(text) %}
    {{ return("'" ~ text | replace('\\', '\\\\') | replace("'", "\\'") | replace('${', '$\\u007b') ~ "'") }}
{% endmacro %}
