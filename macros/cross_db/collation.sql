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


{# Text without its column's collation, under which `ab` and `AB` could be one id. Spark's cast to text drops it already. #}
{% macro uncollated(text) %}
    {{ return({
        'duckdb': 'decode(encode(' ~ text ~ '))',
        'postgres': '(' ~ text ~ ' collate "default")',
        'bigquery': 'cast(cast(' ~ text ~ ' as bytes) as string)',
        'snowflake': 'collate(' ~ text ~ ", '')",
    }.get(target.type, text)) }}
{% endmacro %}
