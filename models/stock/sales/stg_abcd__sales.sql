{{- config(enabled=abcd.has_stock()) -}}

with {{ abcd.final_roles(ref('stg_abcd__sales_sums').render(), ref('stg_abcd__sales_totals').render()) }}

select * from with_roles
