{#
    SQL for the revenue and measure of a row of forecasts or sales, from whichever columns it has.
    A price that it lacks is looked up in the item list. Either is none where the columns cannot give it.
#}
{% macro row_amounts(input, settings) %}
    {% set found, measure = input.found, settings.method.measure %}
    {% set has_item_list = settings.inputs['items'].is_given %}
    {% set extended = {} %}
    {% for price in ['unit_price', 'unit_cost'] if 'units' in found and price in input.wanted and (price in found or has_item_list) %}
        {% set rate = 'coalesce(typed.' ~ price ~ ', prices.' ~ price ~ ')' if has_item_list else 'typed.' ~ price %}
        {% do extended.update({price: abcd.rounded('typed.units * ' ~ rate, 'wide_total')}) %}
    {% endfor %}

    {% set revenue = 'typed.revenue' if 'revenue' in found else extended.get('unit_price') %}
    {% set cost = 'typed.cost' if 'cost' in found else extended.get('unit_cost') %}
    {% if measure in found %}
        {% set value = 'typed.' ~ measure %}
    {% elif measure == 'gross_profit' and revenue and cost %}
        {% set value = 'cast(coalesce(' ~ revenue ~ ', 0) as ' ~ abcd.types().wide_total ~ ') - coalesce(' ~ cost ~ ', 0)' %}
    {% else %}
        {% set value = revenue if measure == 'revenue' else none %}
    {% endif %}

    {% set lacks_price = [] %}
    {% for product in extended.values() if product in (value or '') %}
        {% do lacks_price.append('typed.units <> 0 and ' ~ product ~ ' is null') %}
    {% endfor %}
    {{ return({
        'revenue': revenue,
        'value': value,
        'lacks_price': lacks_price | join(' or ') or 'false',
        'needs_item_prices': 'prices.' in (revenue or '') ~ (value or ''),
    }) }}
{% endmacro %}
