{{- config(enabled=abcd.is_enabled()) -}}

-- The plan's cells that no class rests on, for the checks to look into.
{{ abcd.unread_cells('forecasts', ref('stg_abcd__forecast_amounts'), abcd.settings()) }}
