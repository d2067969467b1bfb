{%- set method = abcd.method_settings() -%}
{%- set settings = abcd.operating_settings() -%}
{%- set forecasts = abcd.describe_input('forecasts', method, settings) -%}
{%- set staged = ref('stg_abcd__forecasts') -%}
{%- set horizon = abcd.horizon(method) -%}
{%- set text = abcd.types().text -%}
{%- set columns = abcd.columns_to_check_for_repeats(forecasts, method, settings) -%}
{%- set stamp = abcd.stamp([staged, ref('stg_abcd__forecast_totals')], [forecasts]) -%}

{%- if columns %}
-- The input is read again only if an item and location has more rows than months.
with crowded as (
    select item_id from {{ staged }}
    where not is_rejected
    group by item_id, location
    having sum(horizon_row_count) > greatest(
        1,
        0
        {%- for month in horizon.month_numbers %}
        + sign(count(measure_value_{{ month }}) + count(units_{{ month }}))
        {%- endfor %}
    )
),

forecasts as (
    {{ abcd.typed_rows(forecasts, settings, columns | map(attribute='alias') | reject('equalto', 'source_file') | list) }}
),

-- Rows that share an item, a location and a period, with the least and greatest value that they have in each column.
repeats as (
    select
        {%- for column in columns %}
        {%- set value = "coalesce(trim(" ~ column.alias ~ "), '')" if column.hint == 'stack' else "nullif(trim(" ~ column.alias ~ "), '')" %}
        min({{ abcd.bytewise(value) }}) as least_{{ loop.index }},
        max({{ abcd.bytewise(value) }}) as greatest_{{ loop.index }},
        {%- if column.hint == 'customer' %}
        count(case when {{ abcd.total_label(column.alias, settings) }} in ('sure', 'label') then 1 end) > 0 as has_total_{{ loop.index }},
        {%- endif %}
        {%- endfor %}
        item_id
    from forecasts
    where
        left_out_as is null
        and {{ abcd.trimmed('item_id') }} in (select item_id from crowded) -- noqa: RF02
        {%- if 'period' in forecasts.found %}
        and period >= date '{{ horizon.start }}' and period < date '{{ horizon.end }}'
        {%- endif %}
    group by item_id, location, period
    having count(*) > 1
),

columns_checked as (
    {%- for column in columns %}
    select {{ loop.index }} as column_number, {{ abcd.literal(column.header) }} as header, '{{ column.hint or "other" }}' as hint
    {{- '\n    union all' if not loop.last }}
    {%- endfor %}
),

by_column as (
    select
        columns_checked.*,
        {%- for end in ['least', 'greatest'] %}
        case columns_checked.column_number
            {%- for column in columns %}
            when {{ loop.index }} then repeats.{{ end }}_{{ loop.index }}
            {%- endfor %}
        end as {{ end }}_value,
        {%- endfor %}
        {%- for column in columns %}
        {%- if column.hint == 'customer' %}
        (columns_checked.column_number = {{ loop.index }} and repeats.has_total_{{ loop.index }}) or
        {%- endif %}
        {%- endfor %}
        false as has_total
    from repeats
    cross join columns_checked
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
    from by_column
    where least_value <> greatest_value
    group by column_number, header, hint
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
            and 'order' not in (select hint from varying) -- noqa: RF02
        )
),

issues as (
    select
        cast(case when hint <> 'files' then header end as {{ text }}) as column_name,
        cast(concat(
            'The same item, location and period comes more than once, in ', repeat_count, ' case(s), across ',
            case when hint = 'files' then 'files' else concat('the values of ', header) end,
            ', such as "', one_value, '" and "', another_value, '". They were added up. ',
            case
                when hint = 'files' then 'If they are versions of one plan, narrow abcd_forecasts_file to one.'
                when has_total then 'One is a total: leave it out with abcd_filter.'
                else 'Pick one with abcd_filter, or name it as the location in abcd_columns.'
            end,
            ' If they do add up, set abcd_sum_across: [', header, '].'
        ) as {{ text }}) as message
    from suspect
)
{%- else %}
-- The forecasts are one table or file, and have no ignored column across which rows could repeat.
with issues as (
    select
        cast(null as {{ text }}) as column_name,
        cast(null as {{ text }}) as message
    where false
)
{%- endif %}

{{ abcd.select_with_stamp_row('issues', stamp) }}
