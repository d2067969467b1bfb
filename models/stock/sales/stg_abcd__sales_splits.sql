{{- config(enabled=abcd.has_stock()) -}}

{{ abcd.splits(ref('stg_abcd__sales_cells'), ref('stg_abcd__sales'), abcd.settings(for_sales=true).inputs.sales.file) }}
