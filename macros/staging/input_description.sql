{#
    What stg_abcd__columns, or that of the sales or the baseline, has stored about one input. Only the models of typed rows ask for it.
      wanted       the columns that this build would read
      found        those that it has, each with the user's header. None are found in an input that cannot be read.
      read         the stored rows of the headers that are read
      unused       those of the ignored ones that the checks read, once each
      conditions   those of the filters and of abcd_reverse_signs
      view_name    for files, the view that gives their rows
#}
{% macro input_description(name, settings) %}
    {% set relation = ref('stg_abcd__' ~ name ~ '_columns' if name in ['sales', 'baseline'] else 'stg_abcd__columns') %}
    {% set rows = abcd.query_rows(
        'select source_number, header, header_type, read_as, stands_for, ignored_as, hint, relation_name, '
        ~ 'has_currency_signs, issue from ' ~ relation.render() ~ " where input_name = '" ~ name ~ "'"
        ~ " and (read_as is not null or ignored_as is not null or issue = 'unreadable_input') order by source_number, column_number, read_as"
    ) if execute and load_relation(relation) else [] %}
    {% set rows = [] if rows | selectattr('issue') | list else rows %}

    {% set wanted, found, unused = abcd.wanted_columns(name, settings), {}, {} %}
    {% for row in rows %}
        {% if row.read_as in wanted and row.read_as != 'year' %}
            {% do found.update({'period' if row.read_as in ['month', 'week'] else row.read_as: row.header}) %}
        {% elif row.ignored_as and (
            name in ['forecasts', 'sales'] or row.hint in ['currency', 'price_per'] or row.stands_for in abcd.lead_time_units()
        ) %}
            {% do unused.setdefault(row.ignored_as, row) %}
        {% endif %}
    {% endfor %}

    {{ return({
        'name': name,
        'is_file': settings.inputs[name].file is not none,
        'has_several_files': rows | map(attribute='source_number') | unique | list | length > 1,
        'has_currency_signs': rows | selectattr('has_currency_signs') | list | length > 0,
        'conditions': abcd.row_conditions(name, settings.reading) if rows else [],
        'wanted': wanted,
        'found': found,
        'read': rows | selectattr('read_as') | list,
        'unused': unused.values() | list,
        'view_name': rows[0].relation_name if rows else none,
    }) }}
{% endmacro %}
