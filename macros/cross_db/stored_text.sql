{# A stored value as text, alike on every engine and in every session. `type` is one of ours, date, timestamp or none. #}
{% macro stored_text(value, type) %}
    {% if type == 'date' %}
        {{ return(adapter.dispatch('date_text', 'abcd')(value)) }}
    {% elif type in abcd.standard_types() %}
        {{ return(abcd.decimal_text(value, type)) }}
    {% endif %}
    {% set plain = adapter.dispatch('microseconds', 'abcd')(value) if type == 'timestamp' else value %}
    {{ return('cast(' ~ plain ~ ' as ' ~ abcd.types().text ~ ')') }}
{% endmacro %}

{% macro default__date_text(date) -%}
    cast({{ date }} as {{ abcd.types().text }})
{%- endmacro %}

{% macro snowflake__date_text(date) -%}
    to_char({{ date }}, 'YYYY-MM-DD')
{%- endmacro %}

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
