{%- set settings = abcd.settings() -%}
{%- set horizon = abcd.horizon(settings.method) -%}
{%- set inputs, staged = {}, {} -%}
{%- for name in ['forecasts', 'items', 'overrides'] -%}
    {%- do inputs.update({name: abcd.described(name, settings)}) -%}
    {%- do staged.update({name: ref('stg_abcd__' ~ name)}) -%}
{%- endfor -%}
{%- set covered_months -%}
0
    {%- for month in horizon.month_numbers %}
        + sign(count(measure_value_{{ month }}) + count(units_{{ month }}))
    {%- endfor %}
{%- endset -%}

with {{ abcd.rejected_rows(inputs, staged, settings) }},

{{ abcd.label_rules(inputs.forecasts, inputs['items'], staged, horizon, covered_months, settings) }}

select * from total_rows
union all
select * from bad_rows
union all
select input_name, file_name, null as row_number, column_name, value, severity, issue, message from of_labels
