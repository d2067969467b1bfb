{% macro inputs_in_files(names, settings) %}
    {% set in_files = [] %}
    {% for name in names if settings.inputs[name].file %}
        {% do in_files.append(name) %}
    {% endfor %}
    {{ return(in_files) }}
{% endmacro %}


{# The reader has matched each file's headers, and has left a view that streams their rows. #}
{% macro describe_files(input, reader) %}
    {% set files = ref(reader) %}
    {% set readings = abcd.query_rows(
        'select * from ' ~ files ~ " where input_name = '" ~ input.name ~ "' order by source_number, file_name"
    ) if execute and load_relation(files) else [] %}
    {% if abcd.is_building() and not readings %}
        {% do abcd.refuse_partial_build(reader ~ ' has no rows, or was last built with --empty or --sample') %}
    {% endif %}
    {% for file in readings %}
        {% if file.problem %}
            {% do input.findings.append(dict(abcd.unreadable(file.problem), file_name=file.file_name)) %}
        {% else %}
            {% do input.sources.append(dict(
                file, source_name=file.file_name, relation_name=file.view_name,
                found=fromjson(file.found_columns), columns=fromjson(file.columns)
            )) %}
            {% for note in fromjson(file.notes) %}
                {% do input.findings.append({'issue': note.issue, 'file_name': file.file_name, 'header': note.column, 'message': note.message}) %}
            {% endfor %}
        {% endif %}
    {% endfor %}
{% endmacro %}


{# What the reader needs to know: see Options in python/abcd/reading/types.py. #}
{% macro reader_options(input_name, settings) %}
    {% set reading, horizon = settings.reading, abcd.horizon(settings.method) %}
    {% set options = {
        'input_name': input_name,
        'wanted': abcd.wanted_columns(input_name, settings),
        'header_names': abcd.header_names(settings) | list,
        'measure': settings.method.measure,
        'horizon_start': horizon.start,
        'horizon_end': horizon.end,
        'sheet': reading.sheets.get(input_name),
        'fill_down': [] if input_name in ['overrides', 'baseline'] else reading.fill_down,
        'conditions': abcd.row_conditions(input_name, reading),
        'deciding_labels': abcd.pass_columns(settings.method) + (['location'] if settings.method['local'] else []),
        'total_patterns': abcd.total_patterns(),
        'statistic_patterns': abcd.statistic_patterns(),
    } %}
    {% for name in [
        'date_format', 'decimal_mark', 'encoding', 'period_columns', 'period_labels', 'fiscal_offset_months', 'not_totals', 'time_zone',
    ] %}
        {% do options.update({name: reading[name]}) %}
    {% endfor %}
    {{ return(options) }}
{% endmacro %}
