{{- config(enabled=abcd.has_baseline()) -}}
{%- set description = abcd.describe_inputs(['baseline'], 'stg_abcd__baseline_files', abcd.settings()) -%}

-- Which of our columns each header is read as, or why it is ignored.
{{ abcd.description_rows(description) }}
