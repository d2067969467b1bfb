{{- config(enabled=abcd.has_stock()) -}}
{%- set settings = abcd.settings(for_sales=true) -%}
{%- set columns, cells = ref('stg_abcd__sales_columns'), ref('stg_abcd__sales_cells') -%}
{%- set splits, item_cells = ref('stg_abcd__sales_splits'), ref('stg_abcd__item_cells') -%}

with lines as (
    select
        item_id,
        sum(horizon_row_count) as horizon_row_count,
        sum(horizon_row_count) > greatest(1, count(distinct case when horizon_row_count > 0 then month_number end)) as is_crowded
    from {{ ref('stg_abcd__sales') }}
    where not is_rejected
    group by item_id, location
),

both_columns as (
    select input_name, read_as, header from {{ columns }}
    union all
    select input_name, read_as, header from {{ ref('stg_abcd__columns') }}
),

repeated_rows as (
    {{ abcd.repeat_issues('sales', cells, ref('stg_abcd__sales_amounts'), 'lines', settings) | indent(4) }}
),

doubtful_values as (
    {{ abcd.value_issues('sales', 'both_columns', cells, splits, item_cells, settings) | indent(4) }}
),

unmet_expectations as (
    {{ abcd.expectation_issues('sales', columns, cells, ref('stg_abcd__sales_receipt'), settings) | indent(4) }}
),

changed_table as (
    {{ abcd.changed_table_issue('sales', columns, ref('stg_abcd__sales_amounts'), ref('stg_abcd__sales')) | indent(4) }}
),

issues as (
    select * from repeated_rows
    union all
    select * from doubtful_values
    union all
    select * from unmet_expectations
    union all
    select * from changed_table
)

{{ abcd.stored_issues() }}
