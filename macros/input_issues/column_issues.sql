{% macro reading_issues(inputs) %}
    {% set issues = [] %}
    {% for input in inputs.values() %}
        {% for problem in input.problems %}
            {% do issues.append(abcd.stated_issue('unreadable_input', 'error', input.name, **problem)) %}
        {% endfor %}
        {% for note in input.notes %}
            {% do issues.append(abcd.stated_issue('assumed_reading', 'warning', input.name, **note)) %}
        {% endfor %}
    {% endfor %}

    {% set known = abcd.setting_defaults() %}
    {% for name in abcd.unrendered_vars() if (name | string).startswith('abcd_') and name not in known %}
        {% do issues.append(abcd.stated_issue(
            'unknown_setting', 'warning', 'settings', name ~ ' is not a setting of abcd and has no effect. Check its spelling.'
        )) %}
    {% endfor %}
    {{ return(issues) }}
{% endmacro %}


{# Columns that may be in either input, or that a setting asks for. #}
{% macro column_issues(inputs, method, settings) %}
    {% set forecasts = inputs['forecasts'] %}
    {% set described_by = inputs['items'] if inputs['items'].is_given else forecasts %}
    {% set issues = [] %}

    {% if not abcd.row_amounts(forecasts, inputs['items'], method.measure).value %}
        {% do issues.append(abcd.stated_issue(
            'missing_column', 'error', 'forecasts',
            abcd.missing_column_message(forecasts, method.measure, abcd.ways_to_give(method.measure)), column=method.measure
        )) %}
    {% endif %}

    {% set are_passes_chosen = var('abcd_passes', none) is not none %}
    {% for column in abcd.pass_columns(method) if column not in described_by.found %}
        {% do issues.append(abcd.stated_issue(
            'missing_column', 'error' if are_passes_chosen else 'warning', described_by.name,
            abcd.missing_column_message(described_by, column, column ~ ', which a pass groups by')
            ~ ('' if are_passes_chosen else ' Until then all items are in the group (none).')
            ~ ' Or set abcd_passes to the dimensions you have, or to [].',
            column=column
        )) %}
    {% endfor %}

    {% for header in forecasts.headers
        if 'period' not in forecasts.found and modules.re.search('(?i)(^|[^a-z])(date|month|week|period|year)($|[^a-z])', header)
        and header not in forecasts.found.values() and not modules.re.search('(?i)first.?sale', header) %}
        {% do issues.append(abcd.stated_issue(
            'no_period', 'warning', 'forecasts',
            'There is no period column, so every row counts as inside the horizon. If this is it, name it in abcd_columns.',
            column=header
        )) %}
    {% endfor %}
    {{ return(issues + abcd.mapping_issues(inputs, method, settings)) }}
{% endmacro %}


{# A slip in abcd_columns would otherwise drop an optional column, such as period, without a word. #}
{% macro mapping_issues(inputs, method, settings) %}
    {% set known = abcd.column_kinds() | list + abcd.dimensions(method) | list %}
    {% set issues = [] %}
    {% for column, headers in settings.columns.items() %}
        {% set readers = [] %}
        {% set found_keys = [] %}
        {% for input in inputs.values() if input.is_given and column in input.wanted %}
            {% do readers.append(input) %}
            {% do found_keys.extend([abcd.header_key(input.found[column])] if column in input.found else []) %}
        {% endfor %}
        {% set is_matched = [] %}
        {% for header in headers if abcd.header_key(header) in found_keys %}
            {% do is_matched.append(header) %}
        {% endfor %}

        {% if column not in known %}
            {% do issues.append(abcd.stated_issue(
                'bad_setting', 'error', 'settings',
                'abcd_columns maps ' ~ column ~ ', which is not one of ours. Its keys can be: ' ~ known | join(', ') ~ '.'
            )) %}
        {% elif readers and not is_matched %}
            {% do issues.append(abcd.stated_issue(
                'missing_column', 'warning' if found_keys else 'error', readers[0].name,
                'abcd_columns gives ' ~ column ~ ' as ' ~ headers | join(' or ') ~ ', but no such column is read. Headers found: '
                ~ readers | sum(attribute='headers', start=[]) | unique | join(', ') ~ '. Correct or remove that entry.',
                column=column
            )) %}
        {% endif %}
    {% endfor %}
    {{ return(issues) }}
{% endmacro %}
