{{- config(enabled=abcd.is_enabled()) -}}
{%- set text = abcd.types().text -%}

with receipts as (
    select * from {{ ref('stg_abcd__receipt') }}
),

-- What is said of the settings counts with the plan.
counted as (
    select case when input_name = 'settings' then 'forecasts' else input_name end as input_name, issue, count(*) as issue_count
    from {{ ref('int_abcd__issues') }}
    where issue is not null
    group by case when input_name = 'settings' then 'forecasts' else input_name end, issue
),

worded as (
    select input_name, concat(issue, ' (', cast(issue_count as {{ text }}), ')') as warning from counted
),

by_input as (
    select input_name, {{ abcd.joined('warning', once_each=true) }} as warnings from worded
    group by input_name
),

receipt as (
    select receipts.*, inputs.is_of_run, by_input.warnings from receipts
    inner join {{ ref('stg_abcd__inputs').render() }} as inputs on receipts.input_name = inputs.input_name
    left join by_input on receipts.input_name = by_input.input_name
),

-- An input that is no part of a run is no part of the receipt that is kept with it.
hashed as (
    select {{ abcd.row_hash(abcd.receipt_columns()) | indent(4) }} as source_hash
    from receipt
    where is_of_run
),

identified as (
    select substr({{ dbt.hash('cast(sum(source_hash) as ' ~ text ~ ')') }}, 1, 16) as receipt_id from hashed
)

select
    case when receipt.is_of_run then identified.receipt_id end as receipt_id,
    {%- for column in abcd.receipt_columns() %}
    receipt.{{ column }},
    {%- endfor %}
    {{ abcd.stamp() }}
from receipt
cross join identified
