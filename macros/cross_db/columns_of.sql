{# Maps each column of a table to what it holds: number, float, date, moment (a time with a zone), text or other. #}
{% macro columns_of(table) %}
    {% set kinds = [
        ('other', 'array|struct|record|map|json|variant|object|vector|blob|binary|byte[sa]|geo|range|\\['),
        ('moment', '^(date|timestamp).*([^n]tz|with time zone)$'),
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
        {% do types.append([column.name, column.dtype]) %}
    {% endfor %}
    {{ return(types) }}
{% endmacro %}

{# Its timestamp is a moment. It lists an array by the type of its elements, and a struct by its fields. #}
{% macro bigquery__column_types(query) %}
    {% set types = [] %}
    {% for column in adapter.get_column_schema_from_query(query) %}
        {% set type = 'array' if column.mode == 'REPEATED' or '.' in column.name else column.dtype %}
        {% do types.append([column.name, 'timestamp_tz' if type | lower == 'timestamp' else type]) %}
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

{# Its timestamp is a moment, and Databricks's connector would report timestamp_ntz as that too. #}
{% macro spark__column_types(query) %}
    {% set types = [] %}
    {% for column in abcd.query_rows('describe query ' ~ query) %}
        {% do types.append([column.col_name, 'timestamp_tz' if column.data_type == 'timestamp' else column.data_type]) %}
    {% endfor %}
    {{ return(types) }}
{% endmacro %}


{% macro column_names(table) %}
    {{ return(abcd.columns_of(table) | map('lower') | list) }}
{% endmacro %}
