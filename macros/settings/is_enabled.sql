{# Every model is configured with this, and its tests follow it. In dbt_project.yml, var() would ignore a host project's vars. #}
{% macro is_enabled() %}
    {{ return(var('abcd_enabled', true) | string | trim | lower != 'false') }}
{% endmacro %}
