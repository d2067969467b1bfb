{#
    Sixty bits of a row's MD5 as a number. Summed, these fingerprint a table whatever its row order.
    `decimals` maps those of the columns that are decimals to their types.
#}
{% macro row_hash(columns, decimals={}) %}
    {% set types = abcd.types() %}
    {% set fields -%}
concat(
    {%- for column in columns %}
    {%- set text = abcd.decimal_text(column, decimals[column]) if column in decimals else 'cast(' ~ column ~ ' as ' ~ types.text ~ ')' %}
    coalesce({{ text }}, ''){{ ', chr(9),' if not loop.last }}
    {%- endfor %}
)
    {%- endset %}
    {% set digits = 'substr(' ~ dbt.hash(fields) ~ ', 1, 15)' %}
    {{ return('cast(' ~ adapter.dispatch('from_hex', 'abcd')(digits) ~ ' as ' ~ types.wide_integer ~ ')') }}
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

{% macro bigquery__from_hex(digits) -%}
    cast('0x' || {{ digits }} as int64)
{%- endmacro %}

{% macro snowflake__from_hex(digits) -%}
    to_number({{ digits }}, 'XXXXXXXXXXXXXXX')
{%- endmacro %}
