{{ config(tags=['abcd_gate']) }}

-- H lies between 10^4 / n, for n equal items, and 10^4, for one. It is rounded to four places.
{%- set run = abcd.staged_run(abcd.method_settings()) %}

select *
from ({{ abcd.rows_of_run(run, ref('int_abcd__partitions')) }}) as partitions
where hhi is null or hhi > 10000 or (hhi + 0.00005) * cast(item_count as decimal(20, 0)) < 10000
