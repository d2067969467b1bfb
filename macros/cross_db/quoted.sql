{# On most adapters, adapter.quote leaves a quote inside the name as it is, which would end the identifier. #}
{% macro quoted(name) %}
    {% set mark = adapter.quote('')[0] %}
    {{ return(mark ~ name | replace(mark, mark ~ mark) ~ mark) }}
{% endmacro %}
