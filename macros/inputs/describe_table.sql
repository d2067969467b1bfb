{% macro describe_table(input, table, settings) %}
    {% if table is none %}
        {% do input.problems.append({'message': 'abcd_' ~ input.name ~ ' is null. Remove it, or name a table in it.'}) %}
    {% elif execute and '__dbt__cte__' in table | string %}
        {% do input.problems.append({'message':
            'abcd_' ~ input.name ~ ' names an ephemeral model, whose columns cannot be looked up. Make it a view or a table.'
        }) %}
    {% elif abcd.is_building() and (table | string).startswith('(select') and 'select' not in settings.inputs[input.name].table %}
        {% do input.problems.append({'message': 'dbt gave only a part of abcd_' ~ input.name ~ ', as --sample does. Build without that.'}) %}
    {% endif %}
    {% if not execute or input.problems or not abcd.can_read(table) %}
        {{ return(none) }}
    {% endif %}

    {% set columns = abcd.columns_of(table) %}
    {% set headers = columns | list %}
    {% set found = abcd.match_table_columns(input, headers) %}
    {% set used = found.values() | list %}

    {% set fields = [] %}
    {% for name, header in found.items() if name != 'year' %}
        {% set is_period = name in ['period', 'month', 'week'] %}
        {% set text = abcd.table_text(header, columns) %}
        {% set raw = abcd.quoted(header) %}
        {% set alias = 'period' if is_period else input.wanted[name].alias %}
        {% do input.found.update({'period' if is_period else name: header}) %}
        {% if is_period or input.wanted[name].kind == 'date' %}
            {% set year = abcd.table_text(found.year, columns) if is_period and 'year' in found else none %}
            {% set date = abcd.date_in_zone(raw, settings.reading.time_zone) if columns[header] == 'moment'
                else 'cast(' ~ raw ~ ' as date)' if columns[header] == 'date'
                else abcd.table_period(text, year, name == 'week', settings) if is_period else abcd.table_date(text, settings) %}
            {% do fields.extend([date ~ ' as ' ~ alias, raw ~ ' as ' ~ alias ~ '__raw']) %}
        {% elif input.wanted[name].kind in ['amount', 'price'] %}
            {% set number = abcd.try_decimal(raw, input.wanted[name].kind, columns[header] in ['number', 'float']) %}
            {% do fields.extend([number ~ ' as ' ~ alias, raw ~ ' as ' ~ alias ~ '__raw']) %}
        {% else %}
            {% do fields.append(text ~ ' as ' ~ alias) %}
        {% endif %}
    {% endfor %}

    {% for condition in input.filter %}
        {% set header = abcd.matching_headers(condition.header, headers) | first or found.get(condition.header) %}
        {% if header %}
            {% do used.append(header) %}
            {% do fields.append(abcd.table_text(header, columns) ~ ' as filter_' ~ loop.index) %}
        {% else %}
            {% do input.problems.append({'message':
                'abcd_filter names ' ~ condition.header ~ ', but there is no such column. Headers found: ' ~ headers | join(', ') ~ '.'
            }) %}
        {% endif %}
    {% endfor %}

    {% set ignored = [] %}
    {% for header in headers if header not in used %}
        {% set is_label = columns[header] not in ['float', 'other'] or abcd.is_lead_time(header, settings) %}
        {% do ignored.append({'header': header, 'reason': none, 'holds': none, 'alias': 'ignored_' ~ loop.index if is_label else none}) %}
        {% do fields.extend([abcd.table_text(header, columns) ~ ' as ignored_' ~ loop.index] if is_label else []) %}
    {% endfor %}

    {% set rows -%}
        select
            {%- for field in fields %}
            {{ field }},
            {%- endfor %}
            {{ abcd.no_origin() }}
        from {{ table }}
    {%- endset %}
    {% do input.update({'rows': rows, 'stamp': input.letter | upper ~ ':' ~ local_md5(tojson(headers))[:4]}) %}
    {% do input.sources.append({
        'name': modules.re.sub('["`]', '', table | string), 'file': none,
        'headers': headers, 'used': headers | select('in', used) | list, 'ignored': ignored,
    }) %}
{% endmacro %}


{# Maps our columns to a table's. Months and weeks are read only with a year, and only if there is no period. #}
{% macro match_table_columns(input, headers) %}
    {% set found = {} %}
    {% for name, wanted in input.wanted.items() %}
        {% set candidates = [] %}
        {% for header in wanted.headers if not candidates %}
            {% do candidates.extend(abcd.matching_headers(header, headers)) %}
        {% endfor %}
        {% set is_needless = name in ['month', 'week'] and ('year' not in found or 'period' in found or 'month' in found) %}
        {% if candidates | length > 1 and not is_needless %}
            {% do input.problems.append({'column': name, 'message':
                'More than one column could be ' ~ name ~ ': ' ~ candidates | join(', ') ~ '. Rename all but one.'
            }) %}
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


{# An id held as a number is 1234, not 1234.0. #}
{% macro table_text(header, columns) %}
    {% set raw = abcd.quoted(header) %}
    {% set type = abcd.types().text %}
    {% set text = 'cast(' ~ raw ~ ' as ' ~ type ~ ')' %}
    {% if columns[header] in ['number', 'float'] %}
        {% set whole = abcd.try_decimal(raw, 'whole', true) %}
        {% set text = 'case when ' ~ raw ~ ' = ' ~ whole ~ ' then cast(' ~ whole ~ ' as ' ~ type ~ ') else ' ~ text ~ ' end' %}
    {% endif %}
    {{ return(abcd.uncollated(text) if columns[header] == 'text' else text) }}
{% endmacro %}


{# The columns that only a file's rows have. #}
{% macro no_origin() -%}
    {%- for column in ['source_file', 'month_header', 'shape_problem', 'row_role'] -%}
    cast(null as {{ abcd.types().text }}) as {{ column }},
    {% endfor -%}
    cast(null as bigint) as source_row,
    true as is_first_cell
{%- endmacro %}
