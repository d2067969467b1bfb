{% macro reading_issues(inputs) %}
    {% set issues = [] %}
    {% for input in inputs.values() %}
        {% for problem in input.problems %}
            {% do issues.append(abcd.stated_issue('unreadable_input', 'error', input.name, **problem)) %}
        {% endfor %}
        {% for note in input.notes %}
            {% do issues.append(abcd.stated_issue(note.issue, 'warning', input.name, note.message, note.file, note.column)) %}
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

    {{ return(issues + abcd.ignored_column_issues(inputs, method, settings) + abcd.mapping_issues(inputs, method, settings)) }}
{% endmacro %}


{# Ignored columns whose header, or content, says that they would have changed the result. #}
{% macro ignored_column_issues(inputs, method, settings) %}
    {% set forecasts, items = inputs['forecasts'], inputs['items'] %}
    {% set issues = [] %}

    {% for column in abcd.unexplained_columns(forecasts, method, settings)
        if 'period' not in forecasts.found and 'period' in abcd.header_hints(column.header) + [column.holds] %}
        {% do issues.append(abcd.stated_issue(
            'no_period', 'warning', 'forecasts',
            'There is no period column, so every row counts as inside the horizon. If ' ~ column.header
            ~ ' is it, name it in abcd_columns. If not, list it in abcd_sum_across.',
            column=column.header
        )) %}
    {% endfor %}

    {% for header in abcd.headers_of(forecasts) if items.is_given %}
        {% set name = abcd.our_name(header, method, settings) %}
        {% if name in ['first_sale_date', 'is_promotional'] and name not in items.found %}
            {% do issues.append(abcd.stated_issue(
                'ignored_column', 'warning', 'forecasts',
                header ~ ' was ignored, since items are described by the item list alone. Move it there.', column=header
            )) %}
        {% endif %}
    {% endfor %}

    {% set prices = [] %}
    {% for header in abcd.headers_of(forecasts) + abcd.headers_of(items) if forecasts.sources | selectattr('is_content_assumed') | list %}
        {% if abcd.our_name(header, method, settings) == 'unit_price' or 'price' in abcd.header_hints(header) %}
            {% do prices.append(header) %}
        {% endif %}
    {% endfor %}
    {% for source in forecasts.sources if prices and source.is_content_assumed %}
        {% do issues.append(abcd.stated_issue(
            'period_columns', 'warning', 'forecasts',
            'The period columns were read as ' ~ method.measure ~ ', but there is a price, ' ~ prices[0]
            ~ ', and nothing says what they hold. Set abcd_period_columns to units or to revenue.'
            ~ ('' if abcd.our_name(prices[0], method, settings) else ' For units, name the price as unit_price in abcd_columns.'),
            file=source.name
        )) %}
    {% endfor %}
    {{ return(issues) }}
{% endmacro %}


{# A slip in abcd_columns would otherwise drop an optional column, such as period, without a word. #}
{% macro mapping_issues(inputs, method, settings) %}
    {% set known = abcd.column_kinds() | list + abcd.dimensions(method) | list %}
    {% set issues = [] %}
    {% for column, headers in settings.reading.columns.items() %}
        {% set readers, all_headers, matched = [], [], [] %}
        {% for input in inputs.values() if input.is_given and column in input.wanted %}
            {% do readers.append(input) %}
            {% do all_headers.extend(abcd.headers_of(input)) %}
            {% for source in input.sources %}
                {% set present = [] %}
                {% for header in headers %}
                    {% do present.extend(abcd.matching_headers(header, source.headers) | reject('in', present) | list) %}
                {% endfor %}
                {% do matched.extend(present) %}
                {% if present | length > 1 %}
                    {% do issues.append(abcd.stated_issue(
                        'ignored_column', 'warning', input.name,
                        'abcd_columns lists several headers for ' ~ column ~ '. Only the first found, ' ~ present[0] ~ ', was read, and not '
                        ~ present[1:] | join(', ') ~ '. A list gives alternatives, and is not added up.',
                        file=source.file and source.name, column=column
                    )) %}
                {% endif %}
            {% endfor %}
        {% endfor %}

        {% if column not in known %}
            {% do issues.append(abcd.stated_issue(
                'bad_setting', 'error', 'settings',
                'abcd_columns maps ' ~ column ~ ', which is not one of ours. Its keys can be: ' ~ known | join(', ') ~ '.'
            )) %}
        {% elif readers and not matched %}
            {% do issues.append(abcd.stated_issue(
                'missing_column', 'warning' if abcd.matching_headers(column, all_headers) else 'error', readers[0].name,
                'abcd_columns gives ' ~ column ~ ' as ' ~ headers | join(' or ') ~ ', but no such column is read. Headers found: '
                ~ all_headers | unique | join(', ') ~ '. Correct or remove that entry.',
                column=column
            )) %}
        {% endif %}
    {% endfor %}

    {% set filled = [] %}
    {% for source in inputs['forecasts'].sources + inputs['items'].sources %}
        {% do filled.extend(source.get('filled_down', [])) %}
    {% endfor %}
    {% for name in settings.reading.fill_down if name not in filled %}
        {% do issues.append(abcd.stated_issue(
            'missing_column', 'warning', 'settings',
            'abcd_fill_down names ' ~ name ~ ', but no file has that column, and a table has no row above. Correct or remove it.',
            column=name
        )) %}
    {% endfor %}
    {{ return(issues) }}
{% endmacro %}
