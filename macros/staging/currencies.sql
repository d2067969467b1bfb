{# What one unit of a row's currency is worth, or null if abcd_exchange_rates lacks it. #}
{% macro rate_of(currency, rates) -%}
    case upper({{ abcd.trimmed(currency) }})
        {%- for code, rate in rates.items() %}
            when {{ abcd.literal(code) }} then cast({{ abcd.literal(rate) }} as {{ abcd.types().rate }})
        {%- endfor %}
        end
{%- endmacro %}


{# Whether a row has an amount or a price to convert. #}
{% macro has_money(input) -%}
    (false
    {%- for name in input.found if name not in ['units', 'planned_units'] and input.wanted[name].kind in ['amount', 'price'] %} or {{ name }} <> 0{% endfor -%}
    )
{%- endmacro %}
