{%- set description = abcd.describe_inputs(['forecasts', 'items', 'overrides'], 'stg_abcd__files', abcd.settings()) -%}

with {{ abcd.description_steps(description) }}

select
    *,
    {{ abcd.stamp() }}
from described
