{{- config(enabled=abcd.has_stock(), contract={'enforced': true}) -}}
{%- set issues = ref('int_abcd__stock_issues') -%}

{#- It waits for all else, so that even under --fail-fast its refusal holds nothing back. -#}
{%- set outputs = abcd.settings().output -%}
{%- set last_steps = ['abcd__inputs'] + (['abcd__stock_backtest'] if abcd.has_backtest() else []) -%}
{%- if abcd.has_backtest() and outputs.export_dir -%}
    {%- do last_steps.extend(['abcd__exports', 'abcd__stock_exports', 'abcd__spreadsheets']) -%}
    {%- do last_steps.extend(['abcd__report'] if outputs.calibration else []) -%}
{%- endif -%}
{%- for name in last_steps -%}
    {%- do ref(name) -%}
{%- endfor -%}
{%- do abcd.stop_on_input_errors(
    issues, abcd.settings(), 'the classes are published, but there are no stock levels', abcd.never_strict(abcd.settings())
) -%}

select
    count(*) as row_count,
    count(case when order_up_to > 0 then 1 end) as level_count
from {{ ref('abcd__stock_levels') }}
