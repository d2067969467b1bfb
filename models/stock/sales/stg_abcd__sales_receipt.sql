{{- config(enabled=abcd.has_stock()) -}}

{{ abcd.receipt(ref('stg_abcd__sales_columns'), {'sales': ref('stg_abcd__sales')}, abcd.settings(for_sales=true)) }}
