{{- config(enabled=abcd.has_stock()) -}}
{%- set settings = abcd.settings(for_sales=true) -%}
{%- set typed_rows, sales = ref('stg_abcd__sales_rows'), ref('stg_abcd__sales') -%}

with rejected_rows as (
    {{ abcd.rejected_row_issues(typed_rows, {'sales': sales}, ref('stg_abcd__sales_columns'), settings) | indent(4) }}
),

long_periods as (
    {{ abcd.period_issues('sales', typed_rows, sales, settings) | indent(4) }}
),

issues as (
    select * from rejected_rows
    union all
    select * from long_periods
)

{{ abcd.stored_issues() }}
