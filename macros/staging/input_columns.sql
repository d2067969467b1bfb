{#
    Every input column but the dimensions:
      kind      how it is read: text, date, flag, amount, price, multiple (a positive number, or 1) or currency
      inputs    those that may have it. With no item list, the forecasts stand in for it.
      measures  where only some measures need it, those. It is not read for the others.
#}
{% macro input_columns() %}
    {% set dated = ['forecasts', 'sales'] %}
    {{ return({
        'item_id': {'kind': 'text', 'inputs': dated + ['items', 'overrides', 'baseline']},
        'location': {'kind': 'text', 'inputs': dated + ['overrides', 'baseline']},
        'period': {'kind': 'date', 'inputs': dated},
        'year': {'kind': 'text', 'inputs': dated},
        'month': {'kind': 'text', 'inputs': dated},
        'week': {'kind': 'text', 'inputs': dated},
        'revenue': {'kind': 'amount', 'inputs': dated},
        'units': {'kind': 'amount', 'inputs': dated},
        'planned_units': {'kind': 'amount', 'inputs': ['sales']},
        'cost': {'kind': 'amount', 'inputs': ['forecasts'], 'measures': ['gross_profit']},
        'gross_profit': {'kind': 'amount', 'inputs': ['forecasts'], 'measures': ['gross_profit']},
        'unit_price': {'kind': 'price', 'inputs': dated + ['items'], 'measures': ['revenue', 'gross_profit']},
        'unit_cost': {'kind': 'price', 'inputs': ['forecasts', 'items'], 'measures': ['gross_profit']},
        'unit_factor': {'kind': 'multiple', 'inputs': dated},
        'price_per': {'kind': 'multiple', 'inputs': dated + ['items'], 'measures': ['revenue', 'gross_profit']},
        'currency': {'kind': 'currency', 'inputs': dated + ['items'], 'measures': ['revenue', 'gross_profit']},
        'item_name': {'kind': 'text', 'inputs': ['items']},
        'first_sale_date': {'kind': 'date', 'inputs': ['items']},
        'is_promotional': {'kind': 'flag', 'inputs': ['items']},
        'abcd_class': {'kind': 'text', 'inputs': ['overrides', 'baseline']},
        'reason': {'kind': 'text', 'inputs': ['overrides']},
        'valid_from': {'kind': 'date', 'inputs': ['overrides']},
        'valid_to': {'kind': 'date', 'inputs': ['overrides']},
        'approved_by': {'kind': 'text', 'inputs': ['overrides']},
    }) }}
{% endmacro %}


{# The columns that this build reads from one input, each with its name in SQL and the headers that it may have. #}
{% macro wanted_columns(input_name, settings) %}
    {% set columns, dimensions, measure = abcd.input_columns(), abcd.dimensions(settings.method), settings.method.measure %}
    {% do columns.pop('currency') if not settings.reading.exchange_rates else none %}
    {% for name in dimensions %}
        {% do columns.update({name: {'kind': 'text', 'inputs': ['items']}}) %}
    {% endfor %}
    {% set describes_items = input_name == 'forecasts' and not settings.inputs['items'].is_given %}

    {% set wanted = {} %}
    {% for name, column in columns.items()
        if (input_name in column.inputs or (describes_items and 'items' in column.inputs)) and measure in column.get('measures', [measure]) %}
        {% do wanted.update({name: {
            'alias': dimensions.get(name, name), 'kind': column.kind, 'headers': settings.reading.columns.get(name, []) + [name],
        }}) %}
    {% endfor %}
    {{ return(wanted) }}
{% endmacro %}


{# The classes never read these, so that no lead time can stop them. Each has its days, and of several the first wins. #}
{% macro lead_time_units() %}
    {{ return({'lead_time_months': 30, 'lead_time_days': 1, 'lead_time_weeks': 7}) }}
{% endmacro %}


{# Our amounts, prices and facts about an item. Where one is not read, it is known to be harmless. #}
{% macro harmless_columns(method) %}
    {% set names = [] %}
    {% for name, column in abcd.input_columns().items()
        if column.kind in ['amount', 'price'] or ('items' in column.inputs and name not in ['item_id', 'currency']) %}
        {% do names.append(name) %}
    {% endfor %}
    {{ return(names + abcd.dimensions(method) | list) }}
{% endmacro %}


{# Every name that a header may answer to, with our column that it then stands for. Of several, the first counts. #}
{% macro header_names(settings) %}
    {% set names = {} %}
    {% for column in abcd.harmless_columns(settings.method) + abcd.input_columns() | list + abcd.lead_time_units() | list %}
        {% for name in [column] + settings.reading.columns.get(column, []) %}
            {% do names.setdefault(name, column) %}
        {% endfor %}
    {% endfor %}
    {% set reading = settings.reading %}
    {% set conditions = reading.filter + reading.items_filter + reading.reversed_rows %}
    {% for name in reading.sum_across + (reading.ignore or []) + conditions | map(attribute='header') | list %}
        {% do names.setdefault(name, none) %}
    {% endfor %}
    {{ return(names) }}
{% endmacro %}


{# The conditions that pick an input's rows, each with its setting, and the name in SQL of the column that it looks at. #}
{% macro row_conditions(input_name, reading) %}
    {% set conditions = [] %}
    {% set of_amounts = {'abcd_filter': reading.filter, 'abcd_reverse_signs': reading.reversed_rows} %}
    {% set by_input = {'forecasts': of_amounts, 'sales': of_amounts, 'items': {'abcd_items_filter': reading.items_filter}} %}
    {% for setting, given in by_input.get(input_name, {}).items() %}
        {% for condition in given %}
            {% do conditions.append(dict(condition, setting=setting, column='filter_' ~ (conditions | length + 1))) %}
        {% endfor %}
    {% endfor %}
    {{ return(conditions) }}
{% endmacro %}
