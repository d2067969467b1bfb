{%- set method = abcd.method_settings() -%}
{%- set settings = abcd.operating_settings() -%}
{%- set forecasts = abcd.describe_input('forecasts', method, settings) -%}
{%- set items = abcd.describe_input('items', method, settings) -%}
{%- set staged = ref('stg_abcd__forecasts') -%}
{%- set stamp = abcd.stamp([staged], [forecasts, items]) -%}
{%- set horizon = abcd.horizon(method) -%}
{%- set covered_months -%}
0
    {%- for month in horizon.month_numbers %}
        + sign(count(measure_value_{{ month }}) + count(units_{{ month }}))
    {%- endfor %}
{%- endset -%}

with {{ abcd.label_rules(forecasts, items, staged, horizon, covered_months, method, settings) }},

{{ abcd.select_with_stamp('of_labels', stamp) }}
