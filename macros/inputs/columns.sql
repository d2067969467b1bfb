{# Every input column but the dimensions, with how it is read. #}
{% macro column_kinds() %}
    {{ return({
        'item_id': 'text', 'location': 'text', 'period': 'date', 'year': 'text', 'month': 'text', 'week': 'text',
        'revenue': 'amount', 'units': 'amount', 'cost': 'amount', 'gross_profit': 'amount',
        'unit_price': 'price', 'unit_cost': 'price',
        'item_name': 'text', 'first_sale_date': 'date', 'is_promotional': 'flag',
        'abcd_class': 'text', 'reason': 'text', 'valid_from': 'date', 'valid_to': 'date', 'approved_by': 'text',
    }) }}
{% endmacro %}


{# The columns this build reads from one input. A column that the measure does not need is never read. #}
{% macro wanted_columns(input_name, method, settings) %}
    {% set dimensions = abcd.dimensions(method) %}
    {% set kinds = abcd.column_kinds() %}
    {% set attributes = ['item_name', 'first_sale_date', 'is_promotional'] + dimensions | list %}
    {% set prices = {'revenue': ['unit_price'], 'gross_profit': ['unit_price', 'unit_cost'], 'units': []}[method.measure] %}

    {% if input_name == 'forecasts' %}
        {% set names = ['item_id', 'location', 'period', 'year', 'month', 'week', 'revenue', 'units'] + prices
            + (['cost', 'gross_profit'] if method.measure == 'gross_profit' else [])
            + ([] if settings.inputs['items'].is_given else attributes) %}
    {% elif input_name == 'sales' %}
        {% set names = ['item_id', 'location', 'period', 'year', 'month', 'week', 'revenue', 'units', 'unit_price'] %}
    {% elif input_name == 'items' %}
        {% set names = ['item_id'] + attributes + prices %}
    {% else %}
        {% set names = ['item_id', 'location', 'abcd_class', 'reason', 'valid_from', 'valid_to', 'approved_by'] %}
    {% endif %}

    {% set wanted = {} %}
    {% for name in names %}
        {% do wanted.update({name: {
            'alias': dimensions.get(name, name),
            'kind': kinds.get(name, 'text'),
            'headers': settings.reading.columns.get(name, []) + [name],
        }}) %}
    {% endfor %}
    {{ return(wanted) }}
{% endmacro %}
