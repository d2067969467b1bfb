{#
    What stg_abcd__columns, or the sales' own, has stored about one input:
      wanted       the columns that this build would read
      found        those that it has, each with the user's header. None are found in an input that cannot be read.
      read         the stored rows of the headers that are read
      ignored      those of the ignored ones that the checks can read, once each
      view_name    for files, the view that gives their rows
#}
{% macro described(name, settings) %}
    {% set model_name = 'stg_abcd__sales_columns' if name == 'sales' else 'stg_abcd__columns' %}
    {% set relation = ref(model_name) %}
    {% set rows = abcd.query_rows(
        'select source_number, header, header_type, read_as, stands_for, ignored_as, hint, view_name, input_state, '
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

    {{ return({
        'name': name,
        'described_in': model_name,
        'reader': 'stg_abcd__sales_files' if name == 'sales' else 'stg_abcd__files',
        'is_file': settings.inputs[name].file is not none,
        'has_several_files': rows | map(attribute='source_number') | unique | list | length > 1,
        'has_currency_signs': rows | selectattr('has_currency_signs') | list | length > 0,
        'filter': settings.reading.filter if rows and name in ['forecasts', 'sales'] else [],
        'wanted': wanted,
        'found': found,
        'read': rows | selectattr('read_as') | list,
        'ignored': ignored.values() | list,
        'view_name': rows[0].view_name if rows else none,
        'input_state': rows[0].input_state if rows else none,
    }) }}
{% endmacro %}


{# Ignored labels, columns that abcd_filter only trims, and the file itself where there are several. #}
{% macro columns_to_check_for_repeats(input, settings) %}
    {% set columns = input.ignored | selectattr('hint') | rejectattr('hint', 'in', ['amount', 'price', 'currency']) | list %}
    {% set summed = settings.reading.sum_across %}
    {% for condition in input.filter %}
        {% if condition.is_negated and not abcd.match_headers([condition.header], summed)[condition.header].alike %}
            {% set hint = abcd.header_hints(condition.header) | first or 'other' %}
            {% do columns.append({'header': condition.header, 'ignored_as': 'filter_' ~ loop.index, 'hint': hint}) %}
        {% endif %}
    {% endfor %}
    {% if input.has_several_files and 'files' not in summed %}
        {% do columns.append({'header': 'files', 'ignored_as': 'source_file', 'hint': 'files'}) %}
    {% endif %}
    {{ return(columns) }}
{% endmacro %}


{# Ignored columns that name a currency, and the signs that a file has among its amounts. #}
{% macro currency_columns(input, settings) %}
    {% set columns = input.ignored | selectattr('hint', 'equalto', 'currency') | list %}
    {% if input.has_currency_signs and not abcd.match_headers(['currency'], settings.reading.sum_across).currency.alike %}
        {% do columns.append({'header': 'currency', 'ignored_as': 'currency_sign'}) %}
    {% endif %}
    {{ return(columns) }}
{% endmacro %}


{# The classes never read a lead time, so that none can stop them. It is an ignored column, unless a pass groups by it. #}
{% macro lead_time_columns(input) %}
    {% set columns = input.ignored | selectattr('stands_for', 'equalto', 'lead_time_months') | list %}
    {% if 'lead_time_months' in input.found %}
        {% do columns.append({'header': input.found.lead_time_months, 'read_as': input.wanted.lead_time_months.alias}) %}
    {% endif %}
    {{ return(columns) }}
{% endmacro %}
