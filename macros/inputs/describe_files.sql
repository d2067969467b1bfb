{# The file's Python model has worked out how to read it; DuckDB now streams it through that SQL. #}
{% macro describe_files(input, readings) %}
    {% if not execute or load_relation(readings) is none %}
        {{ return(none) }}
    {% endif %}

    {% set selects = [] %}
    {% for file in run_query('select * from ' ~ readings ~ ' order by file_name') %}
        {% if file.problem %}
            {% do input.problems.append({'file': file.file_name, 'message': file.problem}) %}
        {% else %}
            {% do selects.append('(' ~ file.select_sql ~ ')') %}
            {% do input.update({'found': fromjson(file.found_columns)}) %}
            {% do input.sources.append(dict(
                fromjson(file.column_roles), name=file.file_name, file=file.dict(), headers=fromjson(file.headers)
            )) %}
            {% for note in fromjson(file.notes) %}
                {% do input.notes.append(dict(note, file=file.file_name)) %}
            {% endfor %}
        {% endif %}
    {% endfor %}
    {% do input.update({'rows': selects | join('\nunion all by name\n') or none}) %}
{% endmacro %}


{# What the Python reader needs to know: see Options in macros/python/abcd/reading/types.py. #}
{% macro reader_options(input_name) %}
    {% set method = abcd.method_settings() %}
    {% set settings = abcd.operating_settings() %}
    {% set reading = settings.reading %}
    {% set options = {
        'input_name': input_name,
        'wanted': abcd.wanted_columns(input_name, method, settings),
        'measure': method.measure,
        'horizon_start': abcd.horizon(method).start,
        'horizon_end': abcd.horizon(method).end,
        'sheet': reading.sheets.get(input_name),
        'fill_down': [] if input_name == 'overrides' else reading.fill_down,
        'filter_headers': reading.filter | map(attribute='header') | list if input_name == 'forecasts' else [],
        'total_patterns': abcd.total_patterns(),
    } %}
    {% for name in ['date_format', 'decimal_mark', 'encoding', 'period_columns', 'period_labels', 'fiscal_offset_months', 'not_totals'] %}
        {% do options.update({name: reading[name]}) %}
    {% endfor %}
    {{ return(options) }}
{% endmacro %}
