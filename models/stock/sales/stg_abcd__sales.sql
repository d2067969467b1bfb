{{- config(enabled=abcd.has_stock()) -}}

{{ abcd.with_totals_rejected(ref('stg_abcd__sales_sums'), ref('stg_abcd__sales_totals')) }}
