{# The first character's code. #}
{% macro first_code(text) %}
    {{ return(adapter.dispatch('first_code', 'abcd')(text)) }}
{% endmacro %}

{% macro default__first_code(text) -%}
    ascii({{ text }})
{%- endmacro %}

{# Its ascii() fails on any other character. #}
{% macro bigquery__first_code(text) -%}
    unicode({{ text }})
{%- endmacro %}

{% macro snowflake__first_code(text) -%}
    unicode({{ text }})
{%- endmacro %}


{% macro without_outer_spaces(text) %}
    {{ return(adapter.dispatch('without_outer_spaces', 'abcd')(text)) }}
{% endmacro %}

{% macro default__without_outer_spaces(text) -%}
    trim({{ text }})
{%- endmacro %}

{# Its trim() would also take other white space. #}
{% macro bigquery__without_outer_spaces(text) -%}
    trim({{ text }}, ' ')
{%- endmacro %}
