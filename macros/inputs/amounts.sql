{#
    SQL for a forecast row's revenue and measure, from whichever columns the inputs have.
    Either is none where the columns cannot give it.
#}
{% macro row_amounts(forecasts, items, measure) %}
    {% set found = forecasts.found %}
    {% set extended = {} %}
    {% for price in ['unit_price', 'unit_cost'] if 'units' in found and (price in found or price in items.found) %}
        {% set rate = 'coalesce(forecasts.' ~ price ~ ', prices.' ~ price ~ ')' if price in items.found else 'forecasts.' ~ price %}
        {% do extended.update({price: 'cast(forecasts.units * ' ~ rate ~ ' as decimal(30, 4))'}) %}
    {% endfor %}

    {% set revenue = 'forecasts.revenue' if 'revenue' in found else extended.get('unit_price') %}
    {% set cost = 'forecasts.cost' if 'cost' in found else extended.get('unit_cost') %}
    {% if measure in found %}
        {% set value = 'forecasts.' ~ measure %}
    {% elif measure == 'gross_profit' and revenue and cost %}
        {% set value = 'cast(coalesce(' ~ revenue ~ ', 0) as decimal(30, 4)) - coalesce(' ~ cost ~ ', 0)' %}
    {% else %}
        {% set value = revenue if measure == 'revenue' else none %}
    {% endif %}

    {% set lacks_price = [] %}
    {% for product in extended.values() if product in (value or '') %}
        {% do lacks_price.append('forecasts.units <> 0 and ' ~ product ~ ' is null') %}
    {% endfor %}
    {{ return({
        'revenue': revenue,
        'value': value,
        'lacks_price': lacks_price | join(' or ') or 'false',
        'needs_item_prices': 'prices.' in (revenue or '') ~ (value or ''),
    }) }}
{% endmacro %}
