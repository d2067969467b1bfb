with {{ abcd.final_roles(ref('stg_abcd__forecast_sums'), ref('stg_abcd__forecast_totals')) }}

select * from with_roles
