{# A long pattern is broken into lines, after a bar. #}
{% macro pattern_literal(pattern) %}
    {% set lines = [] %}
    {% for parts in pattern.split('|') | batch(8) %}
        {% do lines.append(abcd.literal(parts | join('|') ~ ('' if loop.last else '|'))) %}
    {% endfor %}
    {{ return(lines | join('\n            || ')) }}
{% endmacro %}


{# The replacement has \1 for the first group. #}
{% macro replace_all(text, pattern, replacement) %}
    {{ return(adapter.dispatch('replace_all', 'abcd')(text, abcd.pattern_literal(pattern), abcd.literal(replacement))) }}
{% endmacro %}

{% macro default__replace_all(text, pattern, replacement) -%}
    regexp_replace({{ text }}, {{ pattern }}, {{ replacement }}, 'g')
{%- endmacro %}

{% macro spark__replace_all(text, pattern, replacement) -%}
    regexp_replace({{ text }}, {{ pattern }}, {{ replacement | replace('\\\\', '$') }})
{%- endmacro %}

{% macro bigquery__replace_all(text, pattern, replacement) -%}
    regexp_replace({{ text }}, {{ pattern }}, {{ replacement }})
{%- endmacro %}

{# Its patterns have no \x escape, but its literals do. #}
{% macro snowflake__replace_all(text, pattern, replacement) -%}
    regexp_replace({{ text }}, {{ pattern | replace('\\\\x', '\\x') }}, {{ replacement }})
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
