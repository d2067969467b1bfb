{{- config(enabled=abcd.has_stock()) -}}
{%- set settings = abcd.settings(for_sales=true) -%}
{%- set sales = abcd.described('sales', settings) -%}

with {{ abcd.ignored_values(sales, settings, ref('stg_abcd__sales'), ref('stg_abcd__sales_totals')) }}

select
    *,
    {{ abcd.stamp() }}
from splits
