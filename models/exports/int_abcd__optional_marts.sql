{%- set output, text, rows = abcd.settings().output, abcd.types().text, [] -%}
{%- set is_exporting = abcd.is_enabled() and target.type == 'duckdb' and abcd.is_dbt_1()
    and abcd.written_vars().get('abcd_export_dir', project_name == 'abcd') | string | lower not in ['', 'false', 'none'] -%}
{{- config(enabled=is_exporting, materialized='view') -}}
{%- for name in (['abcd__stock_levels', 'abcd__stock_backtest'] if abcd.has_backtest() else [])
    + (['abcd__orders'] if abcd.has_orders() else [])
    + (['abcd__class_updates', 'int_abcd__compared_classes', 'stg_abcd__class_codes'] if abcd.has_baseline() else [])
    + (['abcd__scenarios'] if is_exporting and output.calibration else []) -%}
    {%- do rows.append([name, ref(name).render()]) -%}
{%- endfor -%}
{%- do ref('stg_abcd__settings') -%}

-- A Python model's refs cannot depend on a var, so abcd__exports finds these models, and waits for them, through this one.
{{ abcd.literal_rows({'model_name': text, 'relation_name': text}, rows) }}
