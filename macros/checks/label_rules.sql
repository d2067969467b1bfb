{#
    The checks of columns that the method does not read, which end in `of_labels`. `plan` is the forecasts or the sales, and
    `staged` has its rows and the item list's. `covered_months` counts the months of the `horizon` among an item's rows.
#}
{% macro label_rules(plan, items, staged, horizon, covered_months, settings) -%}
{%- set text = abcd.types().text -%}
{%- set no_text = 'cast(null as ' ~ text ~ ')' -%}
{%- set is_in_horizon = "period >= date '" ~ horizon.start ~ "' and period < date '" ~ horizon.end ~ "'" -%}
{%- set is_priced = abcd.row_amounts(plan, settings).needs_item_prices and ('unit_price' in items.found or 'unit_cost' in items.found) -%}
{%- set columns = abcd.columns_to_check_for_repeats(plan, settings) -%}
{%- set chosen, filter_columns = [], [] -%}
{%- for condition in plan.conditions -%}
    {%- set number = loop.index -%}
    {%- do filter_columns.append(condition.column) -%}
    {%- for cell in condition.texts -%}
        {%- do chosen.append([number, condition.setting, condition.header, cell]) -%}
    {%- endfor -%}
{%- endfor -%}

-- Each rule reads the {{ plan.name }} a second time, and only if they have the column or the setting in question.
{%- set currency_columns = [] %}
{%- for input in [plan] + ([items] if is_priced else []) if settings.method.measure != 'units' %}
{%- for column in abcd.currency_columns(input, settings) %}
{%- do currency_columns.append((input, column)) %}
currency_rows_{{ currency_columns | length }} as (
    {%- if input.name == 'items' %}
    select source_file, {{ column.ignored_as }}, rejected_as as left_out_as from {{ staged['items'] }}
    {%- else %}
    {{ abcd.typed_rows(input, settings, [column.ignored_as]) }}
    {%- endif %}
),
{% endfor %}
{%- endfor %}
currencies as (
    {{ abcd.literal_rows(
        {'input_name': text, 'header': text, 'is_sign': 'boolean', 'source_file': text, 'currency': text}
    ) | indent(4) }}
    {%- for input, column in currency_columns %}
    union all
    select distinct
        '{{ input.name }}' as input_name, {{ abcd.literal(column.header) }} as header,
        {{ (column.ignored_as == 'currency_sign') | lower }} as is_sign, source_file, upper(trim({{ column.ignored_as }})) as currency
    from currency_rows_{{ loop.index }}
    where left_out_as is null{{ ' and ' ~ is_in_horizon if 'period' in input.found }}
    {%- endfor %}
),

-- Amounts are in several currencies. From one file to another, $ and USD may be the same, so there it is a warning.
mixed_currencies as (
    select
        input_name, case when count(distinct source_file) = 1 then min(source_file) end as file_name,
        header as column_name, {{ no_text }} as value,
        case when is_sign and count(*) = count(distinct source_file) then 'warning' else 'error' end as severity,
        'mixed_currencies' as issue,
        concat(
            case when is_sign then 'The amounts are' else concat('Column ', header, ' has amounts') end,
            ' in more than one currency: ', {{ abcd.listed('currency') }},
            '. Convert them with abcd_exchange_rates',
            case when is_sign or lower(header) = 'currency' then '' else ', and name this column as currency in abcd_columns' end,
            ', or pick one with abcd_filter. If the amounts are in one already, set abcd_sum_across: [', header, '].'
        ) as message
    from currencies
    where {{ abcd.matches('currency', '^[^0-9*-]+$') }}
    group by input_name, header, is_sign
    having count(distinct currency) > 1
),

{% if chosen -%}
unfiltered as (
    {{ abcd.typed_rows(plan, settings, filter_columns) }}
),

{% endif -%}
filter_values as (
    {{ abcd.literal_rows({'filter_number': 'integer', 'setting': text, 'header': text, 'cell': text}, chosen) | indent(4) }}
),

filtered_cells as (
    {{ abcd.literal_rows({'filter_number': 'integer', 'cell': text}) | indent(4) }}
    {%- for condition in plan.conditions %}
    union all
    select distinct {{ loop.index }} as filter_number, {{ condition.column }} as cell from unfiltered
    {%- endfor %}
),

-- No row has a value that abcd_filter or abcd_reverse_signs names. Misspelt, it would pick the wrong rows.
unmatched_filter as (
    select
        '{{ plan.name }}' as input_name, {{ no_text }} as file_name, chosen.header as column_name, chosen.cell as value,
        'warning' as severity, 'unmatched_filter' as issue,
        concat(
            'No row has this value of ', chosen.setting, '. The column has: ',
            coalesce(substr({{ abcd.listed('present.cell') }}, 1, 300), ''), '.'
        ) as message
    from filter_values as chosen
    inner join filtered_cells as present on chosen.filter_number = present.filter_number
    group by chosen.filter_number, chosen.setting, chosen.header, chosen.cell
    having count(case
        when {{ abcd.filter_key('present.cell', plan) }} = {{ abcd.filter_key('chosen.cell', plan) }} then 1
    end) = 0
),

{% if columns -%}
-- Items that have more rows than months at some location.
crowded as (
    select item_id from {{ staged[plan.name] }}
    where not is_rejected
    group by item_id, location
    having sum(horizon_row_count) > greatest(
        1,
        {{ covered_months }}
    )
),

labelled_rows as (
    {{ abcd.typed_rows(plan, settings, columns | map(attribute='ignored_as') | reject('equalto', 'source_file') | list) }}
),

-- Rows that share an item, a location and a period, with the least and greatest value that they have in each column.
repeats as (
    select
        {%- for column in columns %}
        {%- set value = "coalesce(trim(" ~ column.ignored_as ~ "), '')" if column.hint == 'stack' else "nullif(trim(" ~ column.ignored_as ~ "), '')" %}
        min({{ abcd.bytewise(value) }}) as least_{{ loop.index }},
        max({{ abcd.bytewise(value) }}) as greatest_{{ loop.index }},
        {%- if column.hint == 'customer' %}
        count(case when {{ abcd.total_label(column.ignored_as, settings) }} in ('sure', 'label') then 1 end) > 0 as has_total_{{ loop.index }},
        {%- endif %}
        {%- endfor %}
        item_id
    from labelled_rows
    where
        left_out_as is null
        and {{ abcd.trimmed('item_id') }} in (select item_id from crowded) -- noqa: RF02
        {%- if 'period' in plan.found %}
        and {{ is_in_horizon }}
        {%- endif %}
    group by item_id, location, period
    having count(*) > 1
),

columns_checked as (
    {%- for column in columns %}
    select {{ loop.index }} as column_number, {{ abcd.literal(column.header) }} as header, '{{ column.hint }}' as hint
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
            and not exists (select 1 from varying as other where other.hint = 'order')
        )
),

-- Rows were added up that look like versions of one another.
repeated_rows as (
    select
        '{{ plan.name }}' as input_name, {{ no_text }} as file_name, case when hint <> 'files' then header end as column_name,
        {{ no_text }} as value, 'warning' as severity, 'repeated_rows' as issue,
        concat(
            'The same item, location and period comes more than once, in ', repeat_count, ' case(s), across ',
            case when hint = 'files' then 'files' else concat('the values of ', header) end,
            ', such as "', one_value, '" and "', another_value, '". They were added up. ',
            case
                when hint = 'files' then 'If they are versions of one plan, narrow abcd_{{ plan.name }}_file to one.'
                when has_total then 'One is a total: leave it out with abcd_filter.'
                else 'Pick one with abcd_filter, or name it as the location in abcd_columns.'
            end,
            ' If they do add up, set abcd_sum_across: [', header, '].'
        ) as message
    from suspect
),

{% endif -%}

of_labels as (
    select * from mixed_currencies
    union all
    select * from unmatched_filter
    {%- if columns %}
    union all
    select * from repeated_rows
    {%- endif %}
)
{%- endmacro %}
