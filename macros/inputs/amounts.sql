{# Units at a price for `per` of them. The guard spares nearly all rows the long arithmetic. #}
{% macro units_at_price(units, price, per) -%}
case
    when {{ per }} = 1 then {{ abcd.rounded(units ~ ' * ' ~ price, 'wide_total') }}
    else {{ abcd.scaled(units, price, per) }}
end
{%- endmacro %}


{# An amount times a unit factor, or with twelve `places` an exchange rate. #}
{% macro multiplied(amount, factor, places=8) -%}
case
    when coalesce({{ factor }}, 1) = 1 then {{ amount }}
    else {{ abcd.scaled(amount, factor, places=places) }}
end
{%- endmacro %}


{#
    What a row's units come to at `unit_price` or `unit_cost`: its own, which is for its own unit, or else the item list's,
    which is for the base unit.
#}
{% macro priced(price) -%}
case
    when {{ price }} is not null then {{ abcd.units_at_price('units', price, 'price_per') | indent(4) }}
    when list_{{ price }} is null then null
    when unit_factor = 1 then {{ abcd.units_at_price('units', 'list_' ~ price, 'list_price_per') | indent(4) }}
    else {{ abcd.scaled('base_units', 'list_' ~ price, 'list_price_per') }}
end
{%- endmacro %}
