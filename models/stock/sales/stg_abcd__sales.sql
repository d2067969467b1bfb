{{- config(enabled=abcd.has_stock()) -}}

with {{ abcd.final_roles(ref('stg_abcd__sales_sums'), ref('stg_abcd__sales_totals')) }}

select * from with_roles
