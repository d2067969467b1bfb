{#
    Where a row of forecasts or sales gets its amounts from, given the columns that it has:
      sources     for revenue, cost and gross profit: `given`, or the price that units are multiplied by. One that cannot
                  be had is absent.
      measured    those of them that make up the measure: itself, or revenue less cost
      prices      the prices behind those. One that a row lacks is looked up in the item list.
#}
{% macro row_amounts(input, settings) %}
    {% set found, measure = input.found, settings.method.measure %}
    {% set has_item_list = settings.inputs['items'].is_given %}
    {% set sources = {'gross_profit': 'given'} if 'gross_profit' in found else {} %}
    {% for amount, price in {'revenue': 'unit_price', 'cost': 'unit_cost'}.items() %}
        {% if amount in found %}
            {% do sources.update({amount: 'given'}) %}
        {% elif 'units' in found and price in input.wanted and (price in found or has_item_list) and (amount == 'revenue' or measure not in found) %}
            {% do sources.update({amount: price}) %}
        {% endif %}
    {% endfor %}

    {% set is_difference = measure == 'gross_profit' and measure not in sources and 'revenue' in sources and 'cost' in sources %}
    {% set measured = ['revenue', 'cost'] if is_difference else [measure] if measure in sources else [] %}
    {% set prices = [] %}
    {% for amount in measured if sources[amount] != 'given' %}
        {% do prices.append(sources[amount]) %}
    {% endfor %}
    {{ return({
        'sources': sources,
        'measured': measured,
        'prices': prices,
        'needs_item_prices': has_item_list and sources.values() | reject('equalto', 'given') | list | length > 0,
    }) }}
{% endmacro %}
