{{- config(enabled=abcd.has_stock()) -}}
{%- set of_classes = abcd.settings() -%}
{%- set settings = abcd.sales_settings(of_classes) -%}
{%- set sales = abcd.described('sales', settings) -%}
{%- set staged = {'sales': ref('stg_abcd__sales'), 'items': ref('stg_abcd__items')} -%}

with {{ abcd.rejected_rows({'sales': sales}, staged, settings) }},

{{ abcd.label_rules(
    sales, abcd.described('items', of_classes), staged, dict(abcd.horizon(settings.method), start='1900-01-01'),
    'count(distinct case when horizon_row_count > 0 then month_number end)', settings
) }}

select * from total_rows
union all
select * from bad_rows
union all
select input_name, file_name, null as row_number, column_name, value, severity, issue, message from of_labels
