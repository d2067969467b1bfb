{#
    Every input column but the dimensions:
      kind       how it is read: text, note (text that names no item or group), date, flag (yes or no), amount (a number with
                 four places, which adds up over periods), price (any other number, with eight), or multiple (a positive number,
                 or 1 if it is blank)
      inputs     those that may have it. With no item list, the forecasts stand in for it.
      measures   where only some measures need it, those. It is not read for the others.
      only_with  an input without which it is not read
#}
{% macro input_columns() %}
    {% set dated, in_money = ['forecasts', 'sales'], ['revenue', 'gross_profit'] %}
    {{ return({
        'item_id': {'kind': 'text', 'inputs': dated + ['items', 'overrides', 'inventory', 'baseline']},
        'location': {'kind': 'text', 'inputs': dated + ['overrides', 'inventory', 'baseline']},
        'period': {'kind': 'date', 'inputs': dated},
        'year': {'kind': 'text', 'inputs': dated},
        'month': {'kind': 'text', 'inputs': dated},
        'week': {'kind': 'text', 'inputs': dated},
        'revenue': {'kind': 'amount', 'inputs': dated},
        'units': {'kind': 'amount', 'inputs': dated},
        'planned_units': {'kind': 'amount', 'inputs': ['sales']},
        'cost': {'kind': 'amount', 'inputs': ['forecasts'], 'measures': ['gross_profit']},
        'gross_profit': {'kind': 'amount', 'inputs': ['forecasts'], 'measures': ['gross_profit']},
        'unit_price': {'kind': 'price', 'inputs': dated + ['items'], 'measures': in_money},
        'unit_cost': {'kind': 'price', 'inputs': ['forecasts', 'items'], 'measures': ['gross_profit']},
        'unit_factor': {'kind': 'multiple', 'inputs': dated},
        'price_per': {'kind': 'multiple', 'inputs': dated + ['items'], 'measures': in_money},
        'currency': {'kind': 'note', 'inputs': dated + ['items'], 'measures': in_money},
        'lead_time_months': {'kind': 'note', 'inputs': dated + ['items']},
        'lead_time_days': {'kind': 'note', 'inputs': dated + ['items']},
        'lead_time_weeks': {'kind': 'note', 'inputs': dated + ['items']},
        'item_name': {'kind': 'text', 'inputs': ['items']},
        'first_sale_date': {'kind': 'date', 'inputs': ['items']},
        'is_promotional': {'kind': 'flag', 'inputs': ['items']},
        'min_order': {'kind': 'price', 'inputs': ['items'], 'only_with': 'inventory'},
        'order_multiple': {'kind': 'price', 'inputs': ['items'], 'only_with': 'inventory'},
        'on_hand': {'kind': 'price', 'inputs': ['inventory']},
        'on_order': {'kind': 'price', 'inputs': ['inventory']},
        'abcd_class': {'kind': 'text', 'inputs': ['overrides', 'baseline']},
        'reason': {'kind': 'text', 'inputs': ['overrides']},
        'valid_from': {'kind': 'date', 'inputs': ['overrides']},
        'valid_to': {'kind': 'date', 'inputs': ['overrides']},
        'approved_by': {'kind': 'text', 'inputs': ['overrides']},
    }) }}
{% endmacro %}


{# Those columns and the dimensions, each with its `alias` in SQL, and the inputs that this build reads it from. #}
{% macro contract(settings) %}
    {% set columns, dimensions, contract = abcd.input_columns(), abcd.dimensions(settings.method), {} %}
    {% for name in dimensions %}
        {% do columns.update({name: {'kind': 'text', 'inputs': ['items']}}) %}
    {% endfor %}
    {% for name, column in columns.items() %}
        {% set read_from = [] %}
        {% for input_name, input in settings.inputs.items()
            if input.is_given and (input_name in column.inputs or (input.describes_items and 'items' in column.inputs))
            and input.measure in column.get('measures', [input.measure]) and (name != 'currency' or input.reading.exchange_rates)
            and settings.inputs[column.get('only_with', input_name)].is_given %}
            {% do read_from.append(input_name) %}
        {% endfor %}
        {% do contract.update({name: dict(column, alias=dimensions.get(name, name), read_from=read_from)}) %}
    {% endfor %}
    {{ return(contract) }}
{% endmacro %}
