{% macro describe_table(input, table) %}
    {% if not execute or not abcd.can_read(table) %}
        {{ return(none) }}
    {% endif %}

    {% set types = abcd.types() %}
    {% set by_key = {} %}
    {% for column in adapter.get_column_schema_from_query('select * from ' ~ table ~ ' where false limit 0') %}
        {% do input.headers.append(column.name) %}
        {% do by_key.setdefault(abcd.header_key(column.name), []).append(column) %}
    {% endfor %}

    {% set fields = [] %}
    {% for name, wanted in input.wanted.items() %}
        {% set candidates = [] %}
        {% for header in wanted.headers if not candidates %}
            {% do candidates.extend(by_key.get(abcd.header_key(header), [])) %}
        {% endfor %}
        {% if candidates | length > 1 %}
            {% do input.problems.append({'column': name, 'message':
                'More than one column could be ' ~ name ~ ': ' ~ candidates | join(', ', attribute='name') ~ '. Rename all but one.'
            }) %}
        {% elif candidates %}
            {% do input.found.update({name: candidates[0].name}) %}
            {% do fields.append(abcd.table_field(candidates[0], wanted, types)) %}
        {% endif %}
    {% endfor %}

    {% set rows -%}
        select
            {%- for field in fields %}
            {{ field }},
            {%- endfor %}
            cast(null as {{ types.text }}) as source_file,
            cast(null as bigint) as source_row,
            cast(null as {{ types.text }}) as month_header,
            true as is_first_cell,
            cast(null as {{ types.text }}) as shape_problem,
            cast(null as {{ types.text }}) as row_text
        from {{ table }}
    {%- endset %}
    {% do input.update({'rows': rows}) %}
{% endmacro %}


{% macro header_key(header) %}
    {{ return(modules.re.sub('[\\s_]', '', header).casefold()) }}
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


{% macro table_field(column, wanted, types) %}
    {% set raw = abcd.quoted(column.name) %}
    {% set text = 'cast(' ~ raw ~ ' as ' ~ types.text ~ ')' %}
    {% set type = column.dtype | lower %}

    {% if wanted.kind in ['text', 'flag'] %}
        {% if modules.re.match('double|float|real|decimal|numeric', type) %}
            {# An id held as a number is 1234, not 1234.0. #}
            {% set whole = abcd.try_decimal(raw, 'decimal(38, 0)') %}
            {% set text = 'case when ' ~ raw ~ ' = ' ~ whole ~ ' then cast(' ~ whole ~ ' as ' ~ types.text ~ ') else ' ~ text ~ ' end' %}
        {% endif %}
        {{ return(text ~ ' as ' ~ wanted.alias) }}
    {% elif wanted.kind != 'date' %}
        {% set typed = abcd.try_decimal(raw, types[wanted.kind]) %}
    {% elif modules.re.match('date|timestamp', type) %}
        {% set typed = 'cast(' ~ raw ~ ' as date)' %}
    {% else %}
        {% set iso = '^ *[12][0-9]{3}-(0[1-9]|1[0-2])(-[0-3][0-9]([T ][0-9]{2}:.*)?)? *$|^9999-12-31$' %}
        {% set typed = 'case when ' ~ abcd.matches(text, iso)
            ~ ' then ' ~ abcd.try_iso_date('substr(trim(' ~ text ~ ") || '-01', 1, 10)") ~ ' end' %}
    {% endif %}
    {{ return(typed ~ ' as ' ~ wanted.alias ~ ', ' ~ raw ~ ' as ' ~ wanted.alias ~ '__raw') }}
{% endmacro %}
