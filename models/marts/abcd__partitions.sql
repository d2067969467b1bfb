{{- config(enabled=abcd.is_enabled()) -}}

select
    runs.run_id,
    runs.as_of_date,
    partitions.pass_number,
    partitions.pass_name,
    nullif(partitions.scope, '') as location,
    partitions.segment,
    partitions.group_name,
    partitions.item_count,
    partitions.group_total,
    partitions.hhi,
    partitions.threshold_a,
    partitions.a_limit,
    partitions.is_skipped,
    partitions.a_items_before,
    partitions.a_items_added,
    {{ abcd.ratio('partitions.a_value_before', 'partitions.group_total') }} as a_share_before,
    {{ abcd.ratio('(partitions.a_value_before + partitions.a_value_added)', 'partitions.group_total') }}
        as a_share_after
from {{ ref('abcd__published_runs').render() }} as runs
inner join {{ ref('int_abcd__partitions').render() }} as partitions on runs.run_id = partitions.run_id
