{{- config(enabled=abcd.has_stock()) -}}
{%- set stamp = abcd.stamp([[ref('stg_abcd__sales_sums'), 'summed_from'], ref('stg_abcd__items')], uses_method=false) -%}

with {{ abcd.total_lines(ref('stg_abcd__sales_sums'), ref('stg_abcd__items'), abcd.sales_settings()) }},

{{ abcd.select_with_stamp('judged', stamp) }}
