{{ config(tags=['abcd_gate']) }}

-- Only a group that min_share skips may go without an A.
{%- set run = abcd.staged_run(abcd.method_settings()) %}

select *
from ({{ abcd.rows_of_run(run, ref('int_abcd__partitions')) }}) as partitions
where not is_skipped and a_items_before + a_items_added < 1
