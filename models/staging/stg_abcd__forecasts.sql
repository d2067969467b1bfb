{{- config(enabled=abcd.is_enabled()) -}}

-- The summed plan. A line is rejected if its rows were filtered out, blank or unreadable, or if it is a total of other lines.
-- Everything after this uses the lines that are not rejected.
{{ abcd.with_totals_rejected(ref('stg_abcd__forecast_sums'), ref('stg_abcd__forecast_totals')) }}
