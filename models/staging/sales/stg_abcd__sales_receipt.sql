{{- config(enabled=abcd.has_stock()) -}}
{%- set method = abcd.sales_method() -%}
{%- set settings = abcd.sales_settings() -%}
{%- set sales = abcd.describe_input('sales', method, settings) -%}
{%- set staged = [ref('stg_abcd__sales')] -%}

{{ abcd.receipt({'sales': sales}, staged, method, settings, abcd.stamp(staged, [sales])) }}
