{{- config(enabled=abcd.is_enabled()) -}}
{%- set run = abcd.staged_run() -%}

-- Only a group that min_share or min_items skips may go without an A.
with partitions as (
    {{ abcd.rows_of_run(run, ref('int_abcd__partitions')) }}
)

select * from partitions
where not coalesce(is_skipped or a_items_before + a_items_added > 0, false)
