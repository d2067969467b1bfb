{# How input is read. Each receipt records these. #}
{% macro reading_settings(given) %}
    {% set fill_down = abcd.checked_names('abcd_fill_down', given.abcd_fill_down) %}
    {% for name in fill_down if abcd.input_columns().get(name, {}).get('kind') == 'amount' %}
        {% do abcd.refuse_setting('abcd_fill_down', fill_down, 'a list of labels, as an amount would be counted twice') %}
    {% endfor %}
    {% if given.abcd_time_zone is not none %}
        {% if abcd.is_dbt_1() and given.abcd_time_zone | string not in modules.pytz.all_timezones_set %}
            {% do abcd.refuse_setting('abcd_time_zone', given.abcd_time_zone, 'the name of a zone, such as UTC or America/Chicago') %}
        {% endif %}
        {# dbt 2 has no list of zones, and refuses an unknown one here. #}
        {% do modules.pytz.timezone(given.abcd_time_zone) %}
    {% endif %}
    {% set reverses_rows = given.abcd_reverse_signs is mapping %}

    {{ return({
        'time_zone': given.abcd_time_zone,
        'columns': abcd.checked_columns(given.abcd_columns),
        'filter': abcd.checked_conditions('abcd_filter', given.abcd_filter),
        'sum_across': abcd.checked_names('abcd_sum_across', given.abcd_sum_across),
        'fill_down': fill_down,
        'not_totals': abcd.checked_names('abcd_not_totals', given.abcd_not_totals),
        'period_columns': none if given.abcd_period_columns is none
            else abcd.checked_choice('abcd_period_columns', given.abcd_period_columns, ['revenue', 'gross_profit', 'units']),
        'period_labels': abcd.checked_names('abcd_period_labels', given.abcd_period_labels),
        'fiscal_offset_months': none if given.abcd_fiscal_offset_months is none
            else abcd.checked_integer('abcd_fiscal_offset_months', given.abcd_fiscal_offset_months, -12, 12),
        'reverse_signs': not reverses_rows and abcd.checked_switch('abcd_reverse_signs', given.abcd_reverse_signs),
        'reversed_rows': abcd.checked_conditions('abcd_reverse_signs', given.abcd_reverse_signs) if reverses_rows else [],
        'exchange_rates': abcd.checked_rates(given.abcd_exchange_rates),
        'period_dates': none if given.abcd_period_dates is none
            else abcd.checked_choice('abcd_period_dates', given.abcd_period_dates, ['start', 'end']),
        'ignore': none if given.abcd_ignore is none else abcd.checked_names('abcd_ignore', given.abcd_ignore),
        'control_total': none if given.abcd_control_total is none else abcd.checked_total(given.abcd_control_total),
        'on_bad_rows': abcd.checked_choice('abcd_on_bad_rows', given.abcd_on_bad_rows, ['fail', 'skip']),
        'date_format': abcd.checked_text('abcd_date_format', given.abcd_date_format),
        'decimal_mark': none if given.abcd_decimal_mark is none
            else abcd.checked_choice('abcd_decimal_mark', given.abcd_decimal_mark, ['.', ',']),
        'encoding': abcd.checked_text('abcd_encoding', given.abcd_encoding),
        'sheets': abcd.checked_sheets(given.abcd_sheet),
    }) }}
{% endmacro %}


{% macro checked_names(name, given) %}
    {% set names = [] %}
    {% for entry in ([given] if given is string else abcd.checked_list(name, given, '[one, another]')) %}
        {% do names.append(abcd.checked_text('an entry of ' ~ name, '' if entry is none else entry) | trim) %}
    {% endfor %}
    {{ return(names) }}
{% endmacro %}


{# Rows picked by their cells. A row must meet every condition. #}
{% macro checked_conditions(name, given) %}
    {% set allowed = 'a mapping from headers to values, such as {Key Figure: Forecast, Plant: [1000, 2000], Version: {not: Upside}}' %}
    {% if given is not mapping %}
        {% do abcd.refuse_setting(name, given, allowed) %}
    {% endif %}
    {% set conditions = [] %}
    {% for header, entry in given.items() %}
        {% set is_negated = entry is mapping and entry | list == ['not'] %}
        {% set chosen = entry['not'] if is_negated else entry %}
        {% set values = [] %}
        {% for value in (chosen if chosen is iterable and chosen is not string and chosen is not mapping else [chosen]) %}
            {% if value is iterable and value is not string %}
                {% do abcd.refuse_setting(name, given, allowed) %}
            {% endif %}
            {% do values.append('' if value is none else value | string) %}
        {% endfor %}
        {% if not values %}
            {% do abcd.refuse_setting(name, given, allowed) %}
        {% endif %}
        {% do conditions.append({'header': header | string, 'texts': values, 'is_negated': is_negated}) %}
    {% endfor %}
    {{ return(conditions) }}
{% endmacro %}


{# Each rate as text, so that it reaches SQL as an exact decimal literal. #}
{% macro checked_rates(given) %}
    {% if given is not mapping %}
        {% do abcd.refuse_setting('abcd_exchange_rates', given, 'a mapping from currencies to rates, such as {EUR: 1, USD: 0.9}') %}
    {% endif %}
    {% set rates = {} %}
    {% for currency, written in given.items() %}
        {% set rate = abcd.rendered(written) %}
        {% set is_number = abcd.is_spelt('([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][-+]?[0-9]+)?', rate) and rate | float < 1000000 %}
        {% set digits = modules.re.sub('[.]?0+$', '', '%.12f' | format(rate | float)) if is_number else '' %}
        {% set as_written = rate | string if abcd.is_spelt('[0-9]+([.][0-9]{1,12})?', rate) else digits %}
        {% if not is_number or rate | float == 0 or digits | float != rate | float %}
            {% do abcd.refuse_setting(
                'the rate of ' ~ currency ~ ' in abcd_exchange_rates', rate,
                'a number above 0 and under 1000000, with at most twelve decimal places'
            ) %}
        {% endif %}
        {% set code = abcd.checked_text('a currency in abcd_exchange_rates', currency) | trim | upper %}
        {% if code in rates %}
            {% do abcd.refuse_setting('abcd_exchange_rates', given, 'a mapping that names each currency once') %}
        {% endif %}
        {% do rates.update({code: as_written}) %}
    {% endfor %}
    {{ return(rates) }}
{% endmacro %}


{% macro checked_total(given) %}
    {% set total = abcd.rendered(given) %}
    {% if not abcd.is_spelt('-?[0-9]{1,16}([.][0-9]+)?', total) %}
        {% do abcd.refuse_setting('abcd_control_total', total, 'a number in plain digits, such as 1250000.75') %}
    {% endif %}
    {{ return(modules.re.match('-?[0-9]+([.][0-9]{1,4})?', total | string).group(0)) }}
{% endmacro %}


{% macro checked_columns(given) %}
    {% if given is not mapping %}
        {% do abcd.refuse_setting('abcd_columns', given, 'a mapping from our names to your headers, such as {item_id: SKU}') %}
    {% endif %}
    {% set columns = {} %}
    {% for name, entry in given.items() %}
        {% set headers = [] %}
        {% for header in (entry if entry is iterable and entry is not string and entry else [entry or '']) %}
            {% do headers.append(abcd.checked_text(name ~ ' in abcd_columns', header)) %}
        {% endfor %}
        {% do columns.update({name | string: headers}) %}
    {% endfor %}
    {{ return(columns) }}
{% endmacro %}


{# One name is the forecasts' sheet. A mapping names one for each input. #}
{% macro checked_sheets(given) %}
    {% set sheets = {} %}
    {% for name, sheet in (given if given is mapping else {'forecasts': given}).items() %}
        {% do abcd.checked_choice('a key of abcd_sheet', name, ['forecasts', 'items', 'overrides', 'sales']) %}
        {% do sheets.update({name: abcd.checked_text('abcd_sheet', sheet)}) %}
    {% endfor %}
    {{ return(sheets) }}
{% endmacro %}
