{# A failing test shows only a count, so the gate is here, where it can print the rows. #}
{% macro stop_on_input_errors(issues) %}
    {% if not abcd.is_building() %}
        {{ return(none) }}
    {% endif %}

    {% set shown = {'error': [], 'warning': []} %}
    {% set kinds = run_query(
        'select severity, input_name, issue, count(*) as issue_count from ' ~ issues ~ ' group by 1, 2, 3 order by 1, 2, 3'
    ) %}
    {% for kind in kinds %}
        {% set lines = shown[kind.severity] %}
        {% set rows = run_query(
            'select * from ' ~ issues ~ " where severity = '" ~ kind.severity ~ "' and input_name = '" ~ kind.input_name
            ~ "' and issue = '" ~ kind.issue ~ "' order by file_name, row_number, value, message limit "
            ~ (10 if kind.severity == 'error' else 3)
        ) %}
        {% do lines.append(kind.input_name ~ ': ' ~ kind.issue_count ~ ' x ' ~ kind.issue | replace('_', ' ')) %}
        {% for row in rows %}
            {% set place = [
                row.file_name, row.row_number and 'row ' ~ row.row_number,
                row.column_name and 'column ' ~ row.column_name, row.value and '"' ~ row.value ~ '"'
            ] | select | join(', ') %}
            {% do lines.append('  ' ~ (place ~ ': ' if place) ~ row.message) %}
        {% endfor %}
    {% endfor %}

    {% set footer = '\nThe whole list is in ' ~ issues.identifier ~ '.' %}
    {% if shown.error %}
        {% do exceptions.raise_compiler_error('abcd: nothing was published, because of the input.\n' ~ shown.error | join('\n') ~ footer) %}
    {% elif shown.warning %}
        {% do exceptions.warn('abcd: the build goes on, but check the input.\n' ~ shown.warning | join('\n') ~ footer) %}
    {% endif %}
{% endmacro %}
