{{- config(enabled=abcd.has_stock()) -}}
{%- set settings = abcd.settings(for_sales=true) -%}

with {{ abcd.receipt_steps(ref('stg_abcd__sales_columns'), {'sales': ref('stg_abcd__sales')}, settings) }}

select
    identified.receipt_id,
    receipt.*,
    {{ abcd.stamp() }}
from receipt
cross join identified
