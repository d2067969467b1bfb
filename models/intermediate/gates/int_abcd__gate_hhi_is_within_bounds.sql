{{- config(enabled=abcd.is_enabled()) -}}
{%- set run = abcd.staged_run() -%}

-- H lies between 10^4 / n, for n equal items, and 10^4, for one. It is rounded to four places.
with partitions as (
    {{ abcd.rows_of_run(run, ref('int_abcd__partitions')) }}
)

select * from partitions
where hhi is null or hhi > 10000 or (hhi + {{ abcd.exact('0.00005') }}) * cast(item_count as {{ abcd.types().total }}) < 10000
