{#
    The rules on what the ignored columns say of the rows that were added up, which end in `of_values`. `plan` is the
    forecasts or the sales. `staged` has its splits, and the item list's rows.
#}
{% macro value_rules(plan, items, staged, settings) -%}
{%- set text, words = abcd.types().text, abcd.value_patterns() -%}
{%- set amounts = abcd.row_amounts(plan, settings) -%}
{%- set is_priced_by_list = amounts.needs_item_prices and amounts.prices | select('in', items.found) | list -%}
{%- set is_priced_by_row = amounts.prices | select('in', plan.found) | list -%}
{%- set do_units_matter = plan.name == 'sales' or settings.method.measure == 'units' or (is_priced_by_list and not is_priced_by_row) -%}
{%- set where_to_set = ', under abcd_sales_settings' if plan.name == 'sales' else '' -%}
{%- set quantity_headers = [] -%}
{%- for input in ([plan] if is_priced_by_row else []) + ([items] if is_priced_by_list else []) if 'price_per' not in input.converts -%}
    {%- for price in amounts.prices if price in input.found -%}
        {%- do quantity_headers.append([input.name, input.found[price]]) -%}
    {%- endfor -%}
{%- endfor -%}

-- Nothing explains these columns. Stock rests on the sales' units, as classes do on the forecasts' measure.
unexplained as (
    select
        *,
        {{ abcd.caseless('header') }} as header_key,
        {{ 'greatest(amount, units)' if plan.name == 'sales' else 'amount' }} > 0 as adds_value,
        concat(header, ' "', coalesce(value, ''), '"') as named_value,
        concat(' If they do count, set abcd_sum_across: [', header, '].') as way_to_confirm
    from {{ staged.splits }}
    where hint is not null
),

worded as (
    select
        *,
        {%- for name in ['cancelled', 'doubtful_cancelled', 'credit', 'doubtful_credit', 'denied', 'live', 'no', 'piece', 'pack'] %}
        {{ abcd.matches('value_key', words[name]) }} as says_{{ name }},
        {%- endfor %}
        {%- for name in ['status', 'cancel_flag', 'credit_flag', 'live_flag'] %}
        {{ abcd.matches('header_key', words[name]) }} as is_{{ name }},
        {%- endfor %}
        case
            {%- for name in ['price', 'quantity', 'amount'] %}
            when {{ abcd.matches('value_key', words[name ~ '_figure']) }} then '{{ name }}'
            {%- endfor %}
        end as figure
    from unexplained
    where value_count > 1 or setting is not null
),

in_context as (
    select
        *,
        is_status or count(case when says_live then 1 end) over (partition by header) > 0 as is_about_documents,
        count(case when says_no then 1 end) over (partition by header) > 0 and not says_no as is_flagged,
        count(case when says_piece or says_pack then 1 end) over (partition by header) > 1 as has_units,
        count(case when figure = 'amount' then 1 end) over (partition by header) > 0 as has_amounts
    from worded
),

-- Lines that came to nothing, or are not yet orders, were counted.
cancelled_rows as (
    select
        header, value, 'cancelled_rows' as issue,
        concat(
            row_count, ' row(s) with ', named_value, ' were counted like the others. Leave them out with abcd_filter: {',
            header, ': {not: "', coalesce(value, ''), '"}', '}{{ where_to_set }}.', way_to_confirm
        ) as message
    from in_context
    where
        adds_value and not says_credit and not says_denied
        and (
            says_cancelled or (says_doubtful_cancelled and is_about_documents)
            or (is_cancel_flag and is_flagged) or (is_live_flag and says_no and value is not null)
        )
),

-- Credit notes or returns add to the amounts, where they should take away.
credit_notes as (
    select
        header, value, 'credit_notes' as issue,
        concat(
            row_count, ' row(s) with ', named_value, ' have a positive sign, and were added. ',
            case
                when setting = 'abcd_reverse_signs' then 'Check that abcd_reverse_signs names them only if they are given as positive.'
                else concat('To subtract them, set abcd_reverse_signs: {', header, ': ["', value, '"]}{{ where_to_set }}.')
            end,
            way_to_confirm
        ) as message
    from in_context
    where adds_value and not says_denied and (says_credit or (says_doubtful_credit and is_about_documents) or (is_credit_flag and is_flagged))
),

-- One item's units are of more than one size.
mixed_units as (
    select
        header, value, 'mixed_units' as issue,
        concat(
            'Item ', shared_item_id, ' has units in ', named_value, ' and in another, which were added as they are. ',
            'Give the base units in each as a column unit_factor, or name yours in abcd_columns.', way_to_confirm
        ) as message
    from in_context
    where
        {{ 'true' if do_units_matter and 'units' in plan.found and 'unit_factor' not in plan.converts else 'false' }}
        and shared_item_id is not null and not says_piece
        and ((hint = 'unit' and {{ abcd.matches('value_key', '^[^0-9]') }}) or (says_pack and has_units))
),

-- An item has a row of prices among its rows of quantities, or one of amounts.
stacked_figures as (
    select
        header, value, 'stacked_figures' as issue,
        concat(
            'Item ', shared_item_id, ' has rows with ', named_value, ' and with other figures, which were added together. ',
            'Keep one figure with abcd_filter{{ where_to_set }}. Prices go in a unit_price column, or in the item list.', way_to_confirm
        ) as message
    from in_context
    where shared_item_id is not null and (figure = 'price' or (figure = 'quantity' and has_amounts))
),

-- What a price that is in use may be for: the cells of an ignored column, or the end of the price's own header.
price_quantities as (
    select '{{ plan.name }}' as input_name, header, value from unexplained
    where hint = 'price_per' and {{ 'true' if is_priced_by_row and 'price_per' not in plan.converts else 'false' }}
    {%- for column in abcd.price_per_columns(items) if is_priced_by_list %}
    union all
    select distinct 'items' as input_name, {{ abcd.literal(column.header) }} as header, {{ abcd.tidied(column.ignored_as) }} as value
    from {{ staged['items'] }}
    where not is_rejected
    {%- endfor %}
    {%- for input_name, header in quantity_headers if modules.re.search('(?i)(per|pro|je|par|por|/)[ _]?1[., ]?000?(?![0-9])', header) %}
    union all
    select '{{ input_name }}' as input_name, {{ abcd.literal(header) }} as header, {{ abcd.literal(header) }} as value
    {%- endfor %}
),

price_per as (
    select
        input_name, header, min({{ abcd.bytewise('value') }}) as value, 'price_per' as issue,
        concat(
            'Prices were taken to be for one unit, though ', header, ' suggests otherwise. Give the quantity that they are for ',
            'as a column price_per, or name yours in abcd_columns.'
        ) as message
    from price_quantities
    where {{ abcd.matches('value', '[2-9]|1[0-9]|1[., ]000$|1[., ]000[^0-9]|^[Cc]$|^[Kk]$|[Hh]undred|[Tt]housand') }}
    group by input_name, header
),

of_values as (
    {%- for rule in ['cancelled_rows', 'credit_notes', 'mixed_units', 'stacked_figures'] %}
    select '{{ plan.name }}' as input_name, header, value, issue, message from {{ rule }}
    union all
    {%- endfor %}
    select input_name, header, value, issue, message from price_per
)
{%- endmacro %}
