{{ abcd.without_totals(ref('stg_abcd__forecast_sums'), ref('stg_abcd__forecast_totals')) }}
