{{- config(enabled=abcd.has_stock()) -}}
{%- set description = abcd.describe_inputs(['sales'], 'stg_abcd__sales_files', abcd.settings(for_sales=true)) -%}

with {{ abcd.description_steps(description) }}

select
    *,
    {{ abcd.stamp() }}
from described
