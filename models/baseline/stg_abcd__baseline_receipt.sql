{{- config(enabled=abcd.has_baseline()) -}}

{{ abcd.receipt(ref('stg_abcd__baseline_columns'), {'baseline': ref('stg_abcd__baseline')}, abcd.settings()) }}
