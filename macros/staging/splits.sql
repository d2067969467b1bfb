{# A query that divides the used rows in the horizon by each unread column that has few values. #}
{% macro splits(cells, staged, is_file) -%}
with summed as (
    select
        header, hint, setting, column_key, cell, source_number, item_id, location,
        count(*) as row_count,
        coalesce(sum(measure_value), 0) as amount,
        coalesce(sum(base_units), 0) as units
    from {{ cells }}
    where has_few_values and (kind = 'unused' or (kind = 'condition' and hint is not null)) and left_out_as is null and is_in_horizon
    group by header, hint, setting, column_key, cell, source_number, item_id, location
),

tidied as (
    select
        header, hint, setting, column_key, cell, source_number, row_count, amount, units,
        {{ abcd.trimmed('item_id') }} as item_id,
        coalesce({{ abcd.tidied_location(is_file) }}, '(none)') as location_key
    from summed
),

used_lines as (
    select distinct source_number, item_id, coalesce(location, '(none)') as location_key from {{ staged }}
    where not is_rejected and exists (select 1 from summed)
),

spellings as (
    select
        tidied.header, tidied.hint, tidied.setting, tidied.column_key, tidied.item_id, tidied.cell,
        sum(tidied.row_count) as row_count, sum(tidied.amount) as amount, sum(tidied.units) as units
    from tidied
    inner join used_lines
        on tidied.source_number = used_lines.source_number and tidied.item_id = used_lines.item_id and tidied.location_key = used_lines.location_key
    group by tidied.header, tidied.hint, tidied.setting, tidied.column_key, tidied.item_id, tidied.cell
),

-- Values are told apart as abcd_filter does it.
keyed as (
    select *, {{ abcd.filter_key('cell', is_file) }} as value_key from spellings
),

compared as (
    select
        *,
        min(nullif(value_key, '')) over (partition by column_key, item_id)
        <> max(nullif(value_key, '')) over (partition by column_key, item_id) as has_several_values
    from keyed
),

by_value as (
    select
        header, hint, setting, value_key,
        min({{ abcd.bytewise(abcd.tidied('cell')) }}) as value,
        count(*) over (partition by column_key) as value_count,
        min(case when has_several_values then {{ abcd.bytewise('item_id') }} end) as shared_item_id,
        sum(row_count) as row_count,
        sum(amount) as amount,
        sum(units) as units
    from compared
    group by header, hint, setting, column_key, value_key
),

splits as (
    select * from by_value
    where value_count <= 50
)

{{ abcd.stamped_even_if_empty('splits') }}
{%- endmacro %}
