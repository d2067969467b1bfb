{# Maps each column of a table to what it holds: number, float, date, moment (a time with a zone), text or other. #}
{% macro columns_of(table) %}
    {# Spark's and BigQuery's timestamp is a moment. Elsewhere, one that names no zone is a time on the wall. #}
    {% set bare_moment = '|^timestamp$' if target.type in ['spark', 'databricks', 'bigquery'] else '' %}
    {% set kinds = [
        ('other', 'array|struct|record|map|json|variant|object|vector|blob|binary|byte[sa]|geo|range|\\['),
        ('moment', '^(date|timestamp).*([^n]tz|with time zone)$' ~ bare_moment),
        ('date', '^(date|timestamp)'),
        ('float', '^(double|float|real)'),
        ('number', '^(decimal|(big)?numeric|number|fixed)'),
    ] %}

    {% set columns = {} %}
    {% for name, type in adapter.dispatch('column_types', 'abcd')('select * from ' ~ table ~ ' where false limit 0') %}
        {% for kind, pattern in kinds if modules.re.search(pattern, type | lower) %}
            {% do columns.setdefault(name, kind) %}
        {% endfor %}
        {% do columns.setdefault(name, 'text') %}
    {% endfor %}
    {{ return(columns) }}
{% endmacro %}

{% macro default__column_types(query) %}
    {% set types = [] %}
    {% for column in adapter.get_column_schema_from_query(query) %}
        {# BigQuery lists an array by the type of its elements, and a struct by its fields. #}
        {% set is_nested = target.type == 'bigquery' and (column.mode == 'REPEATED' or '.' in column.name) %}
        {% do types.append([column.name, 'array' if is_nested else column.dtype]) %}
    {% endfor %}
    {{ return(types) }}
{% endmacro %}

{# dbt 2 would not show that a timestamp has a zone. #}
{% macro duckdb__column_types(query) %}
    {% set types = [] %}
    {% for column in abcd.query_rows('select column_name, column_type from (describe ' ~ query ~ ')') %}
        {% do types.append([column.column_name, column.column_type]) %}
    {% endfor %}
    {{ return(types) }}
{% endmacro %}

{# Databricks's connector would report timestamp_ntz as timestamp. #}
{% macro spark__column_types(query) %}
    {% set types = [] %}
    {% for column in abcd.query_rows('describe query ' ~ query) %}
        {% do types.append([column.col_name, column.data_type]) %}
    {% endfor %}
    {{ return(types) }}
{% endmacro %}


{% macro column_names(table) %}
    {{ return(abcd.columns_of(table) | map('lower') | list) }}
{% endmacro %}
