{# The table that an input names, or the demo's. Asking for it makes it a parent of the model. #}
{% macro input_table(name, settings) %}
    {% set given = settings.inputs[name] %}
    {{ return(var('abcd_' ~ name) if given.table else ref('abcd_demo_' ~ name) if given.is_demo else none) }}
{% endmacro %}


{% macro describe_table(input, table, settings) %}
    {% if table is none %}
        {% do input.findings.append(abcd.unreadable('abcd_' ~ input.name ~ ' is null. Remove it, or name a table in it.')) %}
    {% elif execute and '__dbt__cte__' in table | string %}
        {% do input.findings.append(abcd.unreadable(
            'abcd_' ~ input.name ~ ' names an ephemeral model, whose columns cannot be looked up. Make it a view or a table.'
        )) %}
    {% elif abcd.is_building() and (table | string).startswith('(select') and 'select' not in settings.inputs[input.name].table %}
        {% do input.findings.append(abcd.unreadable(
            'dbt gave only a part of abcd_' ~ input.name ~ ', as --sample does. Build without that.'
        )) %}
    {% endif %}
    {% if not execute or input.findings or not abcd.can_read(table) %}
        {{ return(none) }}
    {% endif %}

    {% set types = abcd.columns_of(table) %}
    {% set headers = types | list %}
    {% set matches = abcd.match_headers(input.names | list, headers) %}
    {% set found = abcd.table_columns(input, matches) %}
    {% for condition in abcd.row_conditions(input.name, settings.reading) %}
        {% set header = matches[condition.header].best | first or found.get(condition.header) %}
        {% do found.update({condition.column: header}) if header else input.findings.append(abcd.unreadable(
            condition.setting ~ ' names ' ~ condition.header ~ ', but there is no such column. Headers found: '
            ~ headers | join(', ') ~ '.'
        )) %}
    {% endfor %}

    {% set names, columns = {}, [] %}
    {% for name, match in matches.items() %}
        {% for header in match.alike %}
            {% do names.setdefault(header, []).append(name) %}
        {% endfor %}
    {% endfor %}
    {% for header, type in types.items() %}
        {% set is_used = header in found.values() %}
        {% do columns.append({
            'column_number': loop.index, 'header': header, 'is_named': true, 'header_type': type, 'names': names.get(header, []),
            'is_used': is_used, 'ignored_as': 'ignored_' ~ loop.index if type != 'other' and not is_used else none,
            'ignored_because': none, 'holds': none,
        }) %}
    {% endfor %}
    {% do input.sources.append({
        'source_name': modules.re.sub('["`]', '', table | string), 'found': found, 'columns': columns,
        'relation_name': table | string, 'columns_id': local_md5(tojson(types)),
    }) %}
{% endmacro %}


{# Maps our columns to a table's. Months and weeks are read only with a year, and only if there is no period. #}
{% macro table_columns(input, matches) %}
    {% set found = {} %}
    {% for name, wanted in input.wanted.items() %}
        {% set candidates = [] %}
        {% for header in wanted.headers if not candidates %}
            {% do candidates.extend(matches[header].best) %}
        {% endfor %}
        {% set is_needless = name in ['month', 'week'] and ('year' not in found or 'period' in found or 'month' in found) %}
        {% if candidates | length > 1 and not is_needless %}
            {% do input.findings.append(abcd.unreadable(
                'More than one column could be ' ~ name ~ ': ' ~ candidates | join(', ') ~ '. Rename all but one.', name
            )) %}
        {% elif candidates and not is_needless %}
            {% do found.update({name: candidates[0]}) %}
        {% endif %}
    {% endfor %}
    {% if not ('period' in found or 'month' in found or 'week' in found) %}
        {% do found.pop('year', none) %}
    {% endif %}
    {{ return(found) }}
{% endmacro %}


{# `dbt compile` and `dbt docs generate` may come before the table exists. A build reports it missing. #}
{% macro can_read(table) %}
    {% if flags.WHICH in ['build', 'run', 'retry'] %}
        {{ return(true) }}
    {% endif %}
    {% set parts = ([target.get('database')] + modules.re.findall('"[^"]*"|[^."`]+', table | string)) %}
    {{ return(parts | length > 2 and adapter.get_relation(
        parts[-3] and parts[-3].strip('"'), parts[-2].strip('"'), parts[-1].strip('"')
    ) is not none) }}
{% endmacro %}
