{# A long pattern is broken into lines, after a bar. Snowflake's patterns have no \x escape, but its literals do. #}
{% macro pattern_literal(pattern) %}
    {% set lines = [] %}
    {% for parts in pattern.split('|') | batch(8) %}
        {% do lines.append(abcd.literal(parts | join('|') ~ ('' if loop.last else '|'))) %}
    {% endfor %}
    {% set sql = lines | join('\n            || ') %}
    {{ return(sql | replace('\\\\x', '\\x') if target.type == 'snowflake' else sql) }}
{% endmacro %}


{# DuckDB and Postgres replace only the first match unless told. The others replace all, and take no such flag. #}
{% macro replace_all(text, pattern, replacement) -%}
    regexp_replace({{ text }}, {{ abcd.pattern_literal(pattern) }}, {{ abcd.literal(replacement) }}
    {{- ", 'g'" if target.type in ['duckdb', 'postgres'] }})
{%- endmacro %}


{# Whether the pattern matches anywhere in the text. #}
{% macro matches(text, pattern) %}
    {{ return(adapter.dispatch('matches', 'abcd')(text, abcd.pattern_literal(pattern))) }}
{% endmacro %}

{% macro default__matches(text, pattern) -%}
    regexp_like({{ text }}, {{ pattern }})
{%- endmacro %}

{% macro duckdb__matches(text, pattern) -%}
    regexp_matches({{ text }}, {{ pattern }})
{%- endmacro %}

{% macro bigquery__matches(text, pattern) -%}
    regexp_contains({{ text }}, {{ pattern }})
{%- endmacro %}

{# Its regexp_like must match the whole text. #}
{% macro snowflake__matches(text, pattern) -%}
    (regexp_instr({{ text }}, {{ pattern }}) > 0)
{%- endmacro %}
