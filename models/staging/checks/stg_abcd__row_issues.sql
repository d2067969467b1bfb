{%- set method = abcd.method_settings() -%}
{%- set settings = abcd.operating_settings() -%}
{%- set inputs = abcd.describe_inputs(method, settings) -%}
{%- set staged = [ref('stg_abcd__forecasts'), ref('stg_abcd__items'), ref('stg_abcd__overrides')] -%}
{%- set stamp = abcd.stamp(staged, inputs.values() | list) -%}

with {{ abcd.rejected_rows(inputs, staged, method, settings) }},

issues as (
    select * from total_rows
    union all
    select * from bad_rows
),

{{ abcd.select_with_stamp('issues', stamp) }}
