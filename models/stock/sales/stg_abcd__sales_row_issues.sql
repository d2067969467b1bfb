{{- config(enabled=abcd.has_stock()) -}}
{%- set of_classes = abcd.settings() -%}
{%- set settings = abcd.settings(for_sales=true) -%}
{%- set sales, items = abcd.described('sales', settings), abcd.described('items', of_classes) -%}
{%- set splits = ref('stg_abcd__sales_splits') -%}
{%- set staged = {'sales': ref('stg_abcd__sales'), 'items': ref('stg_abcd__items')} -%}

with {{ abcd.rejected_rows({'sales': sales}, staged, settings) }},

{{ abcd.label_rules(
    sales, items, staged, dict(abcd.horizon(settings.method), start='1900-01-01'),
    'count(distinct case when horizon_row_count > 0 then month_number end)', settings
) }},

{{ abcd.value_rules(sales, items, dict(staged, splits=splits), settings) }},

{{ abcd.contract_rules(sales, ref('stg_abcd__sales_columns'), splits, settings) }},

{{ abcd.period_rules(sales, staged.sales, settings) }}

{{ abcd.row_issues('sales') }}
