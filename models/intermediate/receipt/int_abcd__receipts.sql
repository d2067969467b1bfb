{%- do abcd.keep_history() -%}
{%- set run = abcd.staged_run([ref('int_abcd__latest_receipt')]) %}

with run as (
    {{ abcd.rows_of_run(run, ref('int_abcd__run')) }}
),

latest as (
    select * from {{ ref('int_abcd__latest_receipt') }}
)

-- Other files can give the same run, so a run may have several receipts. Its publication names one.
select
    run.run_id,
    {%- for column in ['receipt_id'] + abcd.receipt_columns() %}
    latest.{{ column }}{{ ',' if not loop.last }}
    {%- endfor %}
from run
cross join latest
{%- if is_incremental() %}
where latest.receipt_id not in ({{ abcd.rows_of_run(run, this, 'receipt_id') }})
{%- endif %}
