{# adapter.quote leaves a quote inside the name as it is, which would end the identifier. #}
{% macro quoted(name) %}
    {% set mark = adapter.quote('')[0] %}
    {{ return(adapter.quote(name | replace(mark, mark ~ mark))) }}
{% endmacro %}
