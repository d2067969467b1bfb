{%- do abcd.keep_history() -%}
{%- set run = abcd.staged_run(abcd.method_settings()) %}

with latest as (
    select * from {{ ref('int_abcd__latest_receipt') }}
)

-- Other files can give the same run, so a run may have several receipts. Its publication names one.
select
    cast('{{ run.run_id }}' as {{ abcd.types().text }}) as run_id,
    latest.*
from latest
{%- if is_incremental() %}
where latest.receipt_id not in ({{ abcd.rows_of_run(run, this, 'receipt_id') }})
{%- endif %}
