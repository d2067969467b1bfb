{{- config(enabled=abcd.has_stock()) -}}

{{ abcd.without_totals(ref('stg_abcd__sales_sums'), ref('stg_abcd__sales_totals')) }}
