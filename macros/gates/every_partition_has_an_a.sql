{% macro every_partition_has_an_a(inputs, method) %}
-- Only a group that min_share or min_items skips may go without an A.
with {{ inputs.partitions }}

select * from partitions
where not coalesce(is_skipped or a_items_before + a_items_added > 0, false)
{% endmacro %}
