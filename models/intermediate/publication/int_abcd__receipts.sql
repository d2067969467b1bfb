{%- do abcd.keep_history() -%}
{%- set run = abcd.staged_run() -%}

with run as (
    select * from {{ ref('int_abcd__run') }}
    where run_id = '{{ run.run_id }}'
),

receipt as (
    select * from {{ ref('int_abcd__checked_receipt') }}
)

select
    run.run_id,
    {%- for column in ['receipt_id'] + abcd.receipt_columns() %}
    receipt.{{ column }}{{ ',' if not loop.last }}
    {%- endfor %}
from run
inner join receipt on run.receipt_id = receipt.receipt_id
{%- if is_incremental() %}
-- Other files can give the same run, so a run may have several receipts. Its publication names one.
where receipt.receipt_id not in (
    select earlier.receipt_id from {{ this }} as earlier
    where earlier.run_id = '{{ run.run_id }}'
)
{%- endif %}
