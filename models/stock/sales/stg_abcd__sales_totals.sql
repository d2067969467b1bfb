{{- config(enabled=abcd.has_stock()) -}}
{%- set settings = abcd.settings(for_sales=true) -%}

with item_months as (
    select coalesce(source_file, '') as file_key, item_id as item_key, month_number, sum(units) as amount
    from {{ ref('stg_abcd__sales_sums') }}
    where left_out_as is null and horizon_row_count > 0
    group by coalesce(source_file, ''), item_id, month_number
),

{{ abcd.total_lines(ref('stg_abcd__sales_sums'), ref('stg_abcd__items'), settings) }}

select
    *,
    {{ abcd.stamp() }}
from lines
