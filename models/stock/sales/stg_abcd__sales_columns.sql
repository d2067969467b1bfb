{{- config(enabled=abcd.has_stock()) -}}
{%- set description = abcd.describe_inputs(['sales'], 'stg_abcd__sales_files', abcd.settings(for_sales=true)) -%}

-- Which of our columns each header is read as, or why it is ignored.
{{ abcd.description_rows(description) }}
