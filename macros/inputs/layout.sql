{#
    How an input meets the contract:
      table     its table, or the view that the reader left of its files, whose columns have our names already
      types     that relation's columns, and what each holds. `columns_id` is their hash.
      found     our columns that it has, each with the headers that could be it. The first is read.
      cells     the header in each slot. A slot carries a column that is none of ours: first those of the filters, then the unused.
#}
{% macro layout_of(name, settings) %}
    {% set input, contract, found = settings.inputs[name], abcd.contract(settings), {} %}
    {% set table = abcd.input_table(name, input) %}
    {% set types = abcd.headers_of(table) %}
    {% set by_key = {} %}
    {% for header in types %}
        {% do by_key.setdefault(abcd.header_key(header), []).append(header) %}
    {% endfor %}

    {% for ours, column in contract.items() if types and name in column.read_from %}
        {% for wanted in ([column.alias] if input.file else input.reading.columns.get(ours, []) + [ours]) if abcd.header_key(wanted) in by_key %}
            {% do found.setdefault(ours, abcd.closest(wanted, by_key)) %}
        {% endfor %}
    {% endfor %}

    {# A month or a week is the period only beside a year, and only if there is no period. #}
    {% set month, week = found.pop('month', none), found.pop('week', none) %}
    {% set is_weekly = 'period' not in found and not month %}
    {% if 'year' in found and 'period' not in found and (month or week) %}
        {% do found.update({'period': month or week}) %}
    {% elif 'period' not in found %}
        {% do found.pop('year', none) %}
    {% endif %}

    {% set cells = [] %}
    {% for condition in input.conditions %}
        {% set headers = abcd.closest('cell_' ~ loop.index, by_key) if input.file
            else abcd.closest(condition.header, by_key) or found.get(condition.header, []) %}
        {% do cells.append(headers | first or none) %}
    {% endfor %}
    {% set used = found.values() | map('first') | list + cells %}
    {% for header, type in types.items() if type != 'other' and header not in used and (not input.file or header.startswith('cell_')) %}
        {% do cells.append('cell_' ~ (cells | length + 1) if input.file else header) %}
    {% endfor %}

    {{ return(dict(
        input, name=name, contract=contract, table=table, types=types, found=found, is_weekly=is_weekly, cells=cells,
        columns_id=local_md5(tojson(types))[:8]
    )) }}
{% endmacro %}


{# Asking for it makes it a parent of the model, and the settings too, so that every whole build reads it afresh. #}
{% macro input_table(name, input) %}
    {% do ref('stg_abcd__settings') %}
    {% if input.file %}
        {% set reader = ref('stg_abcd__files') %}
        {{ return(reader.incorporate(path={'identifier': reader.identifier ~ '__' ~ name}).render()) }}
    {% endif %}

    {% set table = var('abcd_' ~ name) if input.table else ref('abcd_demo_' ~ name) if input.is_demo else none %}
    {% if abcd.is_building() and input.table %}
        {% if table is none %}
            {% do abcd.refuse_setting('abcd_' ~ name, 'null', 'a table, or left out') %}
        {% elif '__dbt__cte__' in table | string %}
            {% do abcd.refuse_setting('abcd_' ~ name, 'an ephemeral model', 'a view or a table, whose columns can be looked up') %}
        {% elif (table | string).startswith('(select') and 'select' not in input.table %}
            {% do abcd.refuse_setting('abcd_' ~ name, 'only a part of a table, as with --sample', 'the whole of one') %}
        {% endif %}
    {% endif %}
    {{ return(table) }}
{% endmacro %}


{# `dbt compile` and `dbt docs generate` may come before the table exists. A build reports it missing. #}
{% macro headers_of(table) %}
    {% if not execute or table is none or '__dbt__cte__' in table | string %}
        {{ return({}) }}
    {% elif flags.WHICH not in ['build', 'run', 'retry'] %}
        {% set parts = [target.get('database')] + modules.re.findall('"[^"]*"|[^."`]+', table | string) %}
        {% if parts | length < 3 or not adapter.get_relation(parts[-3] and parts[-3].strip('"'), parts[-2].strip('"'), parts[-1].strip('"')) %}
            {{ return({}) }}
        {% endif %}
    {% endif %}
    {{ return(abcd.columns_of(table)) }}
{% endmacro %}


{# Case, spaces and punctuation do not matter in a header. A percent sign does: Margin % is not Margin. #}
{% macro header_key(header) %}
    {{ return(modules.re.sub('[^\\w%]|_', '', header | lower) or header) }}
{% endmacro %}


{# The headers that answer to a name. Punctuation matters only to tell two of them apart. #}
{% macro closest(name, by_key) %}
    {% set alike, same = by_key.get(abcd.header_key(name), []), [] %}
    {% for header in alike if modules.re.sub('[\\s_]', '', header | lower) == modules.re.sub('[\\s_]', '', name | lower) %}
        {% do same.append(header) %}
    {% endfor %}
    {{ return(same or alike) }}
{% endmacro %}
