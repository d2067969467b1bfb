{%- set settings = abcd.settings() -%}
{%- set horizon = abcd.horizon(settings.method) -%}
{%- set inputs, staged = {}, {} -%}
{%- for name in ['forecasts', 'items', 'overrides'] -%}
    {%- do inputs.update({name: abcd.described(name, settings)}) -%}
    {%- do staged.update({name: ref('stg_abcd__' ~ name)}) -%}
{%- endfor -%}
{%- set splits = ref('stg_abcd__forecast_splits') -%}
{%- set covered_months -%}
0
    {%- for month in horizon.month_numbers %}
        + sign(count(measure_value_{{ month }}) + count(units_{{ month }}))
    {%- endfor %}
{%- endset -%}

with {{ abcd.rejected_rows(inputs, staged, settings) }},

{{ abcd.label_rules(inputs.forecasts, inputs['items'], staged, horizon, covered_months, settings) }},

{{ abcd.value_rules(inputs.forecasts, inputs['items'], dict(staged, splits=splits), settings) }},

{{ abcd.contract_rules(inputs.forecasts, ref('stg_abcd__columns'), splits, settings) }},

{{ abcd.period_rules(inputs.forecasts, staged.forecasts, settings) }}

{{ abcd.row_issues('forecasts') }}
