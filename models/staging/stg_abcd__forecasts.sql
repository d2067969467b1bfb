with {{ abcd.final_roles(ref('stg_abcd__forecast_sums').render(), ref('stg_abcd__forecast_totals').render()) }}

select * from with_roles
