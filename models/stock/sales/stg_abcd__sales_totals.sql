{{- config(enabled=abcd.has_stock()) -}}
{%- set settings = abcd.settings(for_sales=true) -%}

with item_months as (
    select source_number, item_id as item_key, month_number, sum(units) as amount
    from {{ ref('stg_abcd__sales_sums') }}
    where left_out_as is null and horizon_row_count > 0
    group by source_number, item_id, month_number
),

lines as (
    {{ abcd.total_lines(ref('stg_abcd__sales_sums'), 'item_months', ref('stg_abcd__items'), settings) | indent(4) }}
)

{{ abcd.stamped_even_if_empty('lines') }}
