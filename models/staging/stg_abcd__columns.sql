{{- config(enabled=abcd.is_enabled()) -}}
{%- set description = abcd.describe_inputs(['forecasts', 'items', 'overrides'], 'stg_abcd__files', abcd.settings()) -%}

-- Which of our columns each header is read as, or why it is ignored.
{{ abcd.description_rows(description) }}
