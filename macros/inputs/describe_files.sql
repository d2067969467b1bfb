{# The file's Python model has worked out how to read it; DuckDB now streams it through that SQL. #}
{% macro describe_files(input, readings) %}
    {% do input.update({'stamp': 'not built'}) %}
    {% if not execute or load_relation(readings) is none %}
        {{ return(none) }}
    {% endif %}

    {% set selects = [] %}
    {% set files = abcd.query_rows('select * from ' ~ readings ~ ' order by file_name') %}
    {% for file in files %}
        {% if file.problem %}
            {% do input.problems.append({'file': file.file_name, 'message': file.problem}) %}
        {% else %}
            {% do selects.append('(' ~ file.select_sql ~ ')') %}
            {% do input.update({'found': fromjson(file.found_columns)}) %}
            {% do input.sources.append(dict(
                fromjson(file.column_roles), name=file.file_name, file=file, headers=fromjson(file.headers)
            )) %}
            {% for note in fromjson(file.notes) %}
                {% do input.notes.append(dict(note, file=file.file_name)) %}
            {% endfor %}
        {% endif %}
    {% endfor %}
    {% if files %}
        {% set content = files | map(attribute='file_name') | join ~ files | map(attribute='sha256') | join %}
        {% do input.update({'stamp': files[0].staged_from ~ ' ' ~ input.letter ~ ':' ~ local_md5(content)[:8]}) %}
    {% endif %}
    {% if selects and abcd.is_building() and abcd.is_own(readings, 'stg_abcd__' ~ input.name ~ '_file') %}
        {% do abcd.require_unchanged_files(files | rejectattr('problem') | list) %}
    {% endif %}
    {% do input.update({'rows': selects | join('\nunion all by name\n') or none}) %}
{% endmacro %}


{# A file that was saved again since it was described would be read under the wrong layout and SHA-256. #}
{% macro require_unchanged_files(files) %}
    {% set changed = [] %}
    {% for file in files %}
        {% do changed.append(
            'select ' ~ abcd.literal(file.file_name) ~ ' as name from (' ~ file.state_sql ~ ') having count(*) = 0'
        ) %}
    {% endfor %}
    {% for file in run_query(changed | join(' union all ')) %}
        {% do abcd.refuse_partial_build(file[0] ~ ' has changed since it was looked at') %}
    {% endfor %}
{% endmacro %}


{# What the Python reader needs to know: see Options in python/abcd/reading/types.py. #}
{% macro reader_options(input_name) %}
    {% set method = abcd.sales_method() if input_name == 'sales' else abcd.method_settings() %}
    {% set settings = abcd.sales_settings() if input_name == 'sales' else abcd.operating_settings() %}
    {% set reading = settings.reading %}
    {% set options = {
        'input_name': input_name,
        'wanted': abcd.wanted_columns(input_name, method, settings),
        'measure': method.measure,
        'horizon_start': abcd.horizon(method).start,
        'horizon_end': abcd.horizon(method).end,
        'sheet': reading.sheets.get(input_name),
        'fill_down': [] if input_name == 'overrides' else reading.fill_down,
        'filter_headers': reading.filter | map(attribute='header') | list if input_name in ['forecasts', 'sales'] else [],
        'total_patterns': abcd.total_patterns(),
    } %}
    {% for name in [
        'date_format', 'decimal_mark', 'encoding', 'period_columns', 'period_labels', 'fiscal_offset_months', 'not_totals', 'time_zone',
    ] %}
        {% do options.update({name: reading[name]}) %}
    {% endfor %}
    {{ return(options) }}
{% endmacro %}
