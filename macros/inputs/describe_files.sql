{# The file's Python model has worked out how to read it; DuckDB now streams it through that SQL. #}
{% macro describe_files(input, readings) %}
    {% if not execute or load_relation(readings) is none %}
        {{ return(none) }}
    {% endif %}

    {% set selects = [] %}
    {% for file in run_query(
        'select file_name, headers, found_columns, problem, note, select_sql from ' ~ readings ~ ' order by file_name'
    ) %}
        {% if file.problem %}
            {% do input.problems.append({'file': file.file_name, 'message': file.problem}) %}
        {% else %}
            {% do selects.append(file.select_sql) %}
            {% do input.update({'headers': fromjson(file.headers), 'found': fromjson(file.found_columns)}) %}
        {% endif %}
        {% if file.note %}
            {% do input.notes.append({'file': file.file_name, 'message': file.note}) %}
        {% endif %}
    {% endfor %}
    {% do input.update({'rows': selects | join('\nunion all\n') or none}) %}
{% endmacro %}
