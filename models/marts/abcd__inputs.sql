{{- config(enabled=abcd.is_enabled()) -}}
{#- A backfill leaves the stock levels as they are, even if it names no sales. -#}
{%- set name = 'int_abcd__stock_receipt' -%}
{%- set sales_receipt = ref(name) if abcd.has_stock() else abcd.own_table(name) if abcd.settings().backfill else none -%}

select
    runs.publication_number,
    runs.run_id,
    runs.as_of_date,
    runs.measure,
    {%- for column in abcd.receipt_columns() %}
    receipts.{{ column }}{{ ',' if not loop.last }}
    {%- endfor %}
from {{ ref('abcd__runs').render() }} as runs
inner join {{ ref('int_abcd__receipts').render() }} as receipts
    on runs.run_id = receipts.run_id and runs.receipt_id = receipts.receipt_id
{%- if sales_receipt %}

union all

-- The sales and the inventory are no part of a run, so only the latest are listed, with the publication that their levels are for.
select * from {{ sales_receipt.render() }}
where publication_number in (
    select max(publications.publication_number) from {{ ref('abcd__runs').render() }} as publications
    where not publications.is_backfill
)
{%- endif %}
