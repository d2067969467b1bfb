{# Sixty bits of a row's MD5 as a number. Summed, these fingerprint a table whatever its row order. #}
{% macro row_hash(columns) %}
    {% set text = abcd.types().text %}
    {% set fields = [] %}
    {% for column in columns %}
        {% do fields.append('coalesce(cast(' ~ column ~ ' as ' ~ text ~ "), '')") %}
    {% endfor %}
    {% set digits = 'substr(md5(concat_ws(chr(9), ' ~ fields | join(', ') ~ ')), 1, 15)' %}
    {{ return('cast(' ~ adapter.dispatch('from_hex', 'abcd')(digits) ~ ' as ' ~ abcd.types().wide_integer ~ ')') }}
{% endmacro %}

{% macro default__from_hex(digits) -%}
    conv({{ digits }}, 16, 10)
{%- endmacro %}

{% macro duckdb__from_hex(digits) -%}
    cast('0x' || {{ digits }} as bigint)
{%- endmacro %}

{% macro postgres__from_hex(digits) -%}
    cast(cast('x' || {{ digits }} as bit(60)) as bigint)
{%- endmacro %}
