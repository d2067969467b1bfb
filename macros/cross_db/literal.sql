{# Text as SQL, on one line: a line break inside a literal would be changed by indenting the query. #}
{% macro literal(text) %}
    {% set breaks = {
        '\n': [10, '000a'], '\u000b': [11, '000b'], '\u000c': [12, '000c'], '\r': [13, '000d'], '\u001c': [28, '001c'],
        '\u001d': [29, '001d'], '\u001e': [30, '001e'], '\u0085': [133, '0085'], '\u2028': [8232, '2028'], '\u2029': [8233, '2029'],
    } %}
    {% if not modules.re.search("['\\\\$" ~ breaks | join ~ ']', text | string) %}
        {{ return("'" ~ text ~ "'") }}
    {% endif %}
    {{ return(adapter.dispatch('escaped', 'abcd')(text | string, breaks)) }}
{% endmacro %}

{# A backslash escapes, and BigQuery knows no other way. Spark substitutes ${...} even inside a literal. #}
{% macro default__escaped(text, breaks) %}
    {% set sql = namespace(text=text | replace('\\', '\\\\') | replace("'", "\\'") | replace('${', '$\\u007b')) %}
    {% for mark in breaks %}
        {% set sql.text = sql.text | replace(mark, '\\u' ~ breaks[mark][1]) %}
    {% endfor %}
    {{ return("'" ~ sql.text ~ "'") }}
{% endmacro %}

{% macro postgres__escaped(text, breaks) %}
    {% set sql = namespace(text=text | replace("'", "''")) %}
    {% for mark in breaks %}
        {% set sql.text = sql.text | replace(mark, "' || chr(" ~ breaks[mark][0] ~ ") || '") %}
    {% endfor %}
    {{ return("('" ~ sql.text ~ "')" if breaks | select('in', text) | list else "'" ~ sql.text ~ "'") }}
{% endmacro %}

{% macro duckdb__escaped(text, breaks) %}
    {{ return(abcd.postgres__escaped(text, breaks)) }}
{% endmacro %}
