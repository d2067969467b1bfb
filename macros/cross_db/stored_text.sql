{# A stored value as text, alike on every engine and in every session. `type` is one of ours, date, timestamp or none. #}
{% macro stored_text(value, type) %}
    {% if type == 'date' and target.type == 'snowflake' %}
        {{ return('to_char(' ~ value ~ ", 'YYYY-MM-DD')") }}
    {% elif type in abcd.standard_types() %}
        {{ return(abcd.decimal_text(value, type)) }}
    {% endif %}
    {% set plain = adapter.dispatch('microseconds', 'abcd')(value) if type == 'timestamp' else value %}
    {{ return('cast(' ~ plain ~ ' as ' ~ abcd.types().text ~ ')') }}
{% endmacro %}

{% macro default__microseconds(timestamp) -%}
    unix_micros({{ timestamp }})
{%- endmacro %}

{% macro duckdb__microseconds(timestamp) -%}
    epoch_us({{ timestamp }})
{%- endmacro %}

{% macro postgres__microseconds(timestamp) -%}
    cast(extract(epoch from {{ timestamp }}) * 1000000 as bigint)
{%- endmacro %}

{% macro snowflake__microseconds(timestamp) -%}
    date_part(epoch_microsecond, {{ timestamp }})
{%- endmacro %}
