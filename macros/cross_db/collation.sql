{# Text that groups regardless of case. Engines lower İ and a final Σ differently, so both are fixed here. #}
{% macro caseless(text) -%}
    replace({{ adapter.dispatch('lower_case', 'abcd')("replace(" ~ text ~ ", 'İ', 'i')") }}, 'ς', 'σ')
{%- endmacro %}

{% macro default__lower_case(text) -%}
    lower({{ text }})
{%- endmacro %}

{# In a database with the C locale, lower() leaves accented letters alone. #}
{% macro postgres__lower_case(text) -%}
    lower({{ text }} collate "und-x-icu") collate "default"
{%- endmacro %}


{# Text that sorts by code point, so that every engine picks the same row. #}
{% macro bytewise(text) %}
    {{ return(adapter.dispatch('bytewise', 'abcd')(text)) }}
{% endmacro %}

{% macro default__bytewise(text) -%}
    {{ text }}
{%- endmacro %}

{% macro postgres__bytewise(text) -%}
    {{ text }} collate "C"
{%- endmacro %}


{# Text without its column's collation, under which `ab` and `AB` could be one id. #}
{% macro uncollated(text) %}
    {{ return(adapter.dispatch('uncollated', 'abcd')(text)) }}
{% endmacro %}

{# Spark's cast to text drops it already. #}
{% macro default__uncollated(text) -%}
    {{ text }}
{%- endmacro %}

{% macro duckdb__uncollated(text) -%}
    decode(encode({{ text }}))
{%- endmacro %}

{% macro postgres__uncollated(text) -%}
    ({{ text }} collate "default")
{%- endmacro %}

{% macro bigquery__uncollated(text) -%}
    cast(cast({{ text }} as bytes) as string)
{%- endmacro %}

{% macro snowflake__uncollated(text) -%}
    collate({{ text }}, '')
{%- endmacro %}
