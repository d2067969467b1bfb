{#
    What stg_abcd__columns, or the sales' own, has stored about one input:
      wanted       the columns that this build would read
      found        those that it has, each with the user's header. None are found in an input that cannot be read.
      read         the stored rows of the headers that are read
      ignored      those of the ignored ones that the checks can read, once each
      conditions   those of abcd_filter and abcd_reverse_signs
      converts     which of unit_factor, price_per and currency apply to its rows, each with its column in SQL
      view_name    for files, the view that gives their rows
#}
{% macro described(name, settings) %}
    {% set model_name = 'stg_abcd__sales_columns' if name == 'sales' else 'stg_abcd__columns' %}
    {% set relation = ref(model_name) %}
    {% set rows = abcd.query_rows(
        'select source_number, header, header_type, read_as, stands_for, ignored_as, hint, relation_name, '
        ~ 'has_currency_signs, severity from ' ~ relation.render() ~ " where input_name = '" ~ name ~ "'"
        ~ " and (read_as is not null or ignored_as is not null or severity = 'error') order by source_number, column_number, read_as"
    ) if execute and load_relation(relation) else [] %}
    {% set rows = [] if rows | selectattr('severity') | list else rows %}

    {% set wanted, found, ignored = abcd.wanted_columns(name, settings), {}, {} %}
    {% for row in rows %}
        {% if row.ignored_as %}
            {% do ignored.setdefault(row.ignored_as, row) %}
        {% elif row.read_as in wanted and row.read_as != 'year' %}
            {% do found.update({'period' if row.read_as in ['month', 'week'] else row.read_as: row.header}) %}
        {% endif %}
    {% endfor %}

    {% set has_currency_signs = rows | selectattr('has_currency_signs') | list | length > 0 %}
    {% set converts = {} %}
    {% for column, own in wanted.items() if own.kind in ['multiple', 'currency'] %}
        {% if column in found or (column == 'currency' and has_currency_signs) %}
            {% do converts.update({column: column if column in found else 'currency_sign'}) %}
        {% endif %}
    {% endfor %}

    {{ return({
        'name': name,
        'is_file': settings.inputs[name].file is not none,
        'has_several_files': rows | map(attribute='source_number') | unique | list | length > 1,
        'has_currency_signs': has_currency_signs,
        'conditions': abcd.row_conditions(name, settings.reading) if rows else [],
        'converts': converts,
        'wanted': wanted,
        'found': found,
        'read': rows | selectattr('read_as') | list,
        'ignored': ignored.values() | list,
        'view_name': rows[0].relation_name if rows else none,
    }) }}
{% endmacro %}
