{# Columns that a setting looks at, but whose values it may not all have dealt with. #}
{% macro partly_settled_columns(input, settings) %}
    {% set columns = {} %}
    {% for condition in input.conditions if condition.is_negated or condition.setting == 'abcd_reverse_signs' %}
        {% if not abcd.match_headers([condition.header], settings.reading.sum_across)[condition.header].alike %}
            {% set header = input.read | selectattr('read_as', 'equalto', condition.column) | map(attribute='header') | first %}
            {% do columns.setdefault(header, {
                'header': header, 'ignored_as': condition.column, 'setting': condition.setting,
                'hint': abcd.header_hints(header) | first or 'other',
            }) %}
        {% endif %}
    {% endfor %}
    {{ return(columns.values() | list) }}
{% endmacro %}


{# Ignored labels, columns that abcd_filter only trims, and the file itself where there are several. #}
{% macro columns_to_check_for_repeats(input, settings) %}
    {% set harmless = ['amount', 'price', 'price_per', 'lead_time', 'currency'] + (['unit'] if 'unit_factor' in input.converts else []) %}
    {% set columns = input.ignored | selectattr('hint') | rejectattr('hint', 'in', harmless) | list
        + abcd.partly_settled_columns(input, settings) | selectattr('setting', 'equalto', 'abcd_filter') | list %}
    {% if input.has_several_files and 'files' not in settings.reading.sum_across %}
        {% do columns.append({'header': 'files', 'ignored_as': 'source_file', 'hint': 'files'}) %}
    {% endif %}
    {{ return(columns) }}
{% endmacro %}


{# Where amounts are not converted: ignored columns that name a currency, and the signs that a file has among its amounts. #}
{% macro currency_columns(input, settings) %}
    {% set columns = input.ignored | selectattr('hint', 'equalto', 'currency') | list %}
    {% if input.has_currency_signs and not abcd.match_headers(['currency'], settings.reading.sum_across).currency.alike %}
        {% do columns.append({'header': 'currency', 'ignored_as': 'currency_sign'}) %}
    {% endif %}
    {{ return([] if 'currency' in input.converts else columns) }}
{% endmacro %}


{# Ignored columns that may say how many units a price is for. #}
{% macro price_per_columns(input) %}
    {{ return([] if 'price_per' in input.converts else input.ignored | selectattr('hint', 'equalto', 'price_per') | list) }}
{% endmacro %}


{# A lead time is an ignored column, unless a pass groups by it. #}
{% macro lead_time_columns(input) %}
    {% set columns = input.ignored | selectattr('stands_for', 'in', abcd.lead_time_units()) | list %}
    {% for name in abcd.lead_time_units() if name in input.found %}
        {% do columns.append({'header': input.found[name], 'read_as': input.wanted[name].alias, 'stands_for': name}) %}
    {% endfor %}
    {{ return(columns) }}
{% endmacro %}
