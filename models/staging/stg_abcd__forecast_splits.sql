{{- config(enabled=abcd.is_enabled()) -}}

-- What each value of an unused column, such as a status or a channel, added to the plan.
{{ abcd.splits(ref('stg_abcd__forecast_cells'), ref('stg_abcd__forecasts'), abcd.settings().inputs.forecasts.file) }}
