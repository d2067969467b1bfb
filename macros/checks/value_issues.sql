{#
    A query for the issues with what the unused columns say of the rows that were added up, in the forecasts or the sales.
    `columns` has the headers of that input and of the item list.
#}
{% macro value_issues(name, columns, cells, splits, item_cells, settings) -%}
{%- set text, words, measure = abcd.types().text, abcd.value_patterns(), settings.method.measure -%}
{%- set where_to_set = ', under abcd_sales_settings' if name == 'sales' else '' -%}
with headers as (
    select distinct input_name, read_as, header from {{ columns }}
    where input_name in ('{{ name }}', 'items') and read_as is not null
),

shape as (
    select
        count(case when read_as = '{{ measure }}' then 1 end) > 0 as has_measure
        {%- for column in ['units', 'revenue', 'cost', 'unit_factor'] %},
        count(case when read_as = '{{ column }}' then 1 end) > 0 as has_{{ column }}
        {%- endfor %}
    from headers
),

-- The prices that the measure is worked out from, and whether their input says how many units they are for.
prices_in_use as (
    select headers.input_name, headers.header, quantities.input_name is not null as has_price_per
    from headers
    cross join shape
    left join headers as quantities on headers.input_name = quantities.input_name and quantities.read_as = 'price_per'
    where
        shape.has_units and not shape.has_measure
        and (
            (headers.read_as = 'unit_price' and not shape.has_revenue)
            or (headers.read_as = 'unit_cost' and not shape.has_cost and {{ (measure == 'gross_profit') | lower }})
        )
),

price_sources as (
    select
        count(case when input_name = 'items' then 1 end) > 0 as is_priced_by_list,
        count(case when input_name <> 'items' then 1 end) > 0 as is_priced_by_row
    from prices_in_use
),

pricing as (
    select
        shape.has_units and not shape.has_unit_factor
        and ({{ (name == 'sales' or measure == 'units') | lower }} or (price_sources.is_priced_by_list and not price_sources.is_priced_by_row))
            as are_units_added
    from shape
    cross join price_sources
),

-- Nothing explains these columns. Stock rests on the sales' units, as classes do on the forecasts' measure.
unexplained as (
    select
        *,
        {{ abcd.caseless('header') }} as header_key,
        {{ 'greatest(amount, units)' if name == 'sales' else 'amount' }} > 0 as adds_value,
        concat(header, ' "', coalesce(value, ''), '"') as named_value,
        concat(' If they do count, set abcd_sum_across: [', header, '].') as way_to_confirm
    from {{ splits }}
    where hint is not null
),

worded as (
    select
        *,
        {%- for word in ['cancelled', 'doubtful_cancelled', 'credit', 'doubtful_credit', 'denied', 'live', 'no', 'piece', 'pack'] %}
        {{ abcd.matches('value_key', words[word]) }} as says_{{ word }},
        {%- endfor %}
        {%- for word in ['status', 'cancel_flag', 'credit_flag', 'live_flag'] %}
        {{ abcd.matches('header_key', words[word]) }} as is_{{ word }},
        {%- endfor %}
        case
            {%- for word in ['price', 'quantity', 'amount'] %}
            when {{ abcd.matches('value_key', words[word ~ '_figure']) }} then '{{ word }}'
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
        exists (select 1 from pricing where pricing.are_units_added)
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
    select '{{ name }}' as input_name, header, value from unexplained
    where hint = 'price_per'
    union all
    select distinct 'items' as input_name, header, {{ abcd.tidied('cell') }} as value from {{ item_cells }}
    where hint = 'price_per' and not is_rejected
    union all
    select input_name, header, header as value from prices_in_use
    where {{ abcd.matches('lower(header)', '(per|pro|je|par|por|/)[ _]?1[., ]?000?([^0-9]|$)') }}
),

price_per as (
    select
        input_name, header, min({{ abcd.bytewise('value') }}) as value, 'price_per' as issue,
        concat(
            'Prices were taken to be for one unit, though ', header, ' suggests otherwise. Give the quantity that they are for ',
            'as a column price_per, or name yours in abcd_columns.',
            case when min(value) <> header then concat(' If they are for one, set abcd_sum_across: [', header, '].') else '' end
        ) as message
    from price_quantities
    where
        input_name in (select prices_in_use.input_name from prices_in_use where not prices_in_use.has_price_per)
        and {{ abcd.matches('value', '[2-9]|1[0-9]|1[., ]000$|1[., ]000[^0-9]|^[Cc]$|^[Kk]$|[Hh]undred|[Tt]housand') }}
    group by input_name, header
),

-- The revenue is units at a price, and an unused column has a discount, or another amount for the row.
unused_amount as (
    select
        header, min({{ abcd.bytewise('cell') }}) as value, 'unused_amount' as issue,
        concat(
            'The revenue is units times the price, and ', header, ' was not used. ',
            case hint
                when 'discount' then 'To take it off, give the net price, or the net amount as a column revenue.'
                else 'If that is the revenue, name it so in abcd_columns.'
            end,
            ' If it does not matter, set abcd_sum_across: [', header, '].'
        ) as message
    from {{ cells }}
    where
        {{ (measure == 'revenue') | lower }} and kind = 'unused' and left_out_as is null and is_in_horizon
        and exists (select 1 from prices_in_use)
        and case hint
            when 'discount' then {{ abcd.matches('cell', '[1-9]') }}
            when 'money' then not has_currency and 100 * abs({{ abcd.try_decimal('cell', 'wide_total') }} - measure_value) > abs(measure_value)
            else false
        end
    group by header, hint
),

-- The currencies that an unused column or the amounts' own signs give, where amounts are not converted.
currencies as (
    select distinct '{{ name }}' as input_name, header, kind = 'sign' as is_sign, source_file, upper(trim(cell)) as currency
    from {{ cells }}
    where hint = 'currency' and kind <> 'condition' and not has_currency and left_out_as is null and is_in_horizon
    union all
    select distinct 'items' as input_name, header, kind = 'sign' as is_sign, source_file, upper(trim(cell)) as currency
    from {{ item_cells }}
    where hint = 'currency' and not has_currency and not is_rejected and exists (select 1 from price_sources where price_sources.is_priced_by_list)
),

-- Amounts are in several currencies.
mixed_currencies as (
    select
        input_name, case when count(distinct source_file) = 1 then min(source_file) end as file_name,
        cast(null as bigint) as row_number, header as column_name, cast(null as {{ text }}) as value,
        'mixed_currencies' as issue,
        concat(
            case when is_sign then 'The amounts are' else concat('Column ', header, ' has amounts') end,
            ' in more than one currency: ', {{ abcd.listed('currency') }},
            '. Convert them with abcd_exchange_rates',
            case when is_sign or lower(header) = 'currency' then '' else ', and name this column as currency in abcd_columns' end,
            ', or pick one with abcd_filter. If the amounts are in one already, set abcd_sum_across: [', header, '].'
        ) as message
    from currencies
    where {{ (measure != 'units') | lower }} and {{ abcd.matches('currency', '^[^0-9*-]+$') }}
    group by input_name, header, is_sign
    having count(distinct currency) > 1
)

select * from mixed_currencies
{%- for rule in ['cancelled_rows', 'credit_notes', 'mixed_units', 'stacked_figures', 'unused_amount'] %}
union all
select '{{ name }}' as input_name, null as file_name, null as row_number, header, value, issue, message from {{ rule }}
{%- endfor %}
union all
select input_name, null as file_name, null as row_number, header, value, issue, message from price_per
{%- endmacro %}
