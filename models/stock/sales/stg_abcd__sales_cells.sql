{{- config(enabled=abcd.has_stock()) -}}

{{ abcd.unread_cells('sales', ref('stg_abcd__sales_amounts'), abcd.settings(for_sales=true)) }}
