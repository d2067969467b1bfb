{# A query for the issue `repeated_rows`. Only the `crowded` items, which have more rows than months somewhere, can have it. #}
{% macro repeat_issues(name, cells, crowded, settings) -%}
{%- set no_text = 'cast(null as ' ~ abcd.types().text ~ ')' -%}
-- Labels that nothing explains, columns that abcd_filter only trims, and the file itself. A blank is a version too.
with labels as (
    select
        column_key, header, hint, item_id, location, period,
        case when hint = 'stack' then coalesce(trim(cell), '') else nullif(trim(cell), '') end as label
    from {{ cells }}
    where
        hint is not null
        and coalesce(setting = 'abcd_filter', hint not in ('amount', 'money', 'discount', 'price', 'price_per', 'lead_time', 'currency'))
        and not (kind = 'unused' and hint = 'unit' and has_unit_factor)
        and left_out_as is null and is_in_horizon
        and {{ abcd.trimmed('item_id') }} in (select crowded.item_id from {{ crowded }} as crowded) -- noqa: RF02
),

-- Rows that share an item, a location and a period, with the least and greatest value that they have in each column.
repeats as (
    select
        column_key, header, hint,
        min({{ abcd.bytewise('label') }}) as least_value,
        max({{ abcd.bytewise('label') }}) as greatest_value,
        count(case when hint = 'customer' then case when {{ abcd.total_label('label', settings) }} in ('sure', 'label') then 1 end end) > 0
            as has_total
    from labels
    group by column_key, header, hint, item_id, location, period
),

varying as (
    select
        header,
        hint,
        count(*) as repeat_count,
        least(count(distinct least_value), count(distinct greatest_value)) as value_count,
        count(case when has_total then 1 end) > 0 as has_total,
        min(least_value) as one_value,
        max(greatest_value) as another_value
    from repeats
    where least_value <> greatest_value
    group by column_key, header, hint
),

-- Order lines rightly repeat, and differ in many columns. Versions and key figures keep to a few values.
suspect as (
    select * from varying
    where
        hint in ('stack', 'files')
        or has_total
        or (
            hint not in ('order', 'customer')
            and (repeat_count = 1 or 2 * value_count <= repeat_count)
            and not exists (select 1 from varying as other where other.hint = 'order')
        )
)

-- Rows were added up that look like versions of one another.
select
    '{{ name }}' as input_name, {{ no_text }} as file_name, cast(null as bigint) as row_number,
    case when hint <> 'files' then header end as column_name, {{ no_text }} as value, 'warning' as severity, 'repeated_rows' as issue,
    concat(
        'The same item, location and period comes more than once, in ', repeat_count, ' case(s), across ',
        case when hint = 'files' then 'files' else concat('the values of ', header) end,
        ', such as "', one_value, '" and "', another_value, '". They were added up. ',
        case
            when hint = 'files' then 'If they are versions of one plan, narrow abcd_{{ name }}_file to one.'
            when has_total then 'One is a total: leave it out with abcd_filter.'
            else 'Pick one with abcd_filter, or name it as the location in abcd_columns.'
        end,
        ' If they do add up, set abcd_sum_across: [', header, '].'
    ) as message
from suspect
{%- endmacro %}
