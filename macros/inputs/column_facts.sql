{# The inputs' headers and the settings that name them, as rows. stg_abcd__column_issues holds the rules that judge them. #}
{% macro column_facts(inputs, method, settings) %}
    {% set facts = {
        'notes': [], 'inputs': [], 'found': [], 'headers': [], 'unlabelled_files': [],
        'mappings': [], 'mapped_headers': [], 'named': [], 'settings': [],
    } %}
    {% set filled = [] %}

    {% for name, input in inputs.items() %}
        {% for problem in input.problems %}
            {% do facts.notes.append([name, problem.get('file'), problem.get('column'), 'error', 'unreadable_input', problem.message]) %}
        {% endfor %}
        {% for note in input.notes %}
            {% do facts.notes.append([name, note.file, note.column, 'warning', note.issue, note.message]) %}
        {% endfor %}
        {% do facts.inputs.extend([[name, abcd.headers_of(input) | join(', ')]] if input.is_given else []) %}
        {% for column in input.found %}
            {% do facts.found.append([name, column]) %}
        {% endfor %}

        {% set periods = [] %}
        {% for column in (abcd.unexplained_columns(input, method, settings) if name == 'forecasts' else []) %}
            {% do periods.extend([column.header] if 'period' in abcd.header_hints(column.header) + [column.holds] else []) %}
        {% endfor %}
        {% for header in abcd.headers_of(input) %}
            {% set stands_for = abcd.our_name(header, method, settings) %}
            {% set is_price = stands_for == 'unit_price' or 'price' in abcd.header_hints(header) %}
            {% do facts.headers.append([name, header, stands_for, is_price, header in periods]) %}
        {% endfor %}
        {% for source in input.sources %}
            {% do facts.unlabelled_files.extend([[source.name]] if name == 'forecasts' and source.get('is_content_assumed') else []) %}
            {% do filled.extend(source.get('filled_down', [])) %}
        {% endfor %}
    {% endfor %}

    {% for column, headers in settings.reading.columns.items() %}
        {% set is_ours = column in abcd.column_kinds() or column in abcd.dimensions(method) or column == 'lead_time_months' %}
        {% for name, input in inputs.items() if input.is_given and column in input.wanted %}
            {% set has_our_header = abcd.matching_headers(column, abcd.headers_of(input)) | length > 0 %}
            {% do facts.mappings.append([column, headers | join(' or '), is_ours, name, has_our_header]) %}
            {% for source in input.sources %}
                {% set present = [] %}
                {% for header in headers %}
                    {% do present.extend(abcd.matching_headers(header, source.headers) | reject('in', present) | list) %}
                {% endfor %}
                {% for header in present %}
                    {% do facts.mapped_headers.append([name, source.name if source.file else none, column, header, loop.first]) %}
                {% endfor %}
            {% endfor %}
        {% else %}
            {% do facts.mappings.append([column, headers | join(' or '), is_ours, none, false]) %}
        {% endfor %}
    {% endfor %}

    {% for setting, columns in [('abcd_passes', abcd.pass_columns(method)), ('abcd_fill_down', settings.reading.fill_down)] %}
        {% for column in columns %}
            {% do facts.named.append([setting, column, column in filled]) %}
        {% endfor %}
    {% endfor %}
    {% for name in abcd.written_vars() if (name | string).startswith('abcd_') %}
        {% do facts.settings.append([name, name in abcd.setting_defaults()]) %}
    {% endfor %}
    {{ return(facts) }}
{% endmacro %}
