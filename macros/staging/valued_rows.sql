{# The steps from the forecasts or the sales to `valued`, whose rows have their `keys`, any `extra` columns, month and amounts. #}
{% macro valued_rows(input, settings, keys, extra=[]) -%}
{%- set types, measure = abcd.types(), settings.method.measure -%}
{%- set amounts = abcd.row_amounts(input, settings) -%}
{%- set may_need_list = settings.inputs['items'].is_given and measure != 'units' -%}
{%- set item_list = ref('stg_abcd__items') if may_need_list else none -%}
{%- set listed = abcd.described('items', abcd.settings()).converts if amounts.needs_item_prices or (may_need_list and not execute) else {} -%}
{%- set own = input.converts -%}
typed as (
    {{ abcd.typed_rows(input, settings, extra | reject('in', input.wanted) | list) }}
),

{% if amounts.needs_item_prices -%}
prices as (
    select
        item_id,
        {%- for column in ['unit_price', 'unit_cost', 'price_per', 'exchange_rate'] %}
        max({{ column }}) as list_{{ column }}{{ ',' if not loop.last }}
        {%- endfor %}
    from {{ item_list }}
    where not is_rejected
    group by item_id
),

{% endif -%}

priced as (
    select
        typed.*,
        {%- if amounts.needs_item_prices %}
        prices.list_unit_price, prices.list_unit_cost, prices.list_price_per, prices.list_exchange_rate,
        {%- endif %}
        {{ abcd.scaled('typed.units', 'typed.unit_factor') if 'unit_factor' in own else 'typed.units' }} as base_units
    from typed
    {%- if amounts.needs_item_prices %}
    left join prices on {{ abcd.trimmed('typed.item_id') }} = prices.item_id
    {%- endif %}
),

-- A row's own price is for its own unit, and the item list's is for the base unit. Each is in its own currency.
extended as (
    select
        *
        {%- for amount, price in amounts.sources.items() if price != 'given' %},
        case
            when {{ price }} is not null
                then {{ abcd.scaled('units', price, 'price_per') if 'price_per' in own else abcd.rounded('units * ' ~ price, 'wide_total') }}
            {%- if amounts.needs_item_prices and ('unit_factor' in own or 'price_per' in listed) %}
            else {{ abcd.scaled('base_units', 'list_' ~ price, 'list_price_per') }}
            {%- elif amounts.needs_item_prices %}
            else {{ abcd.rounded('units * list_' ~ price, 'wide_total') }}
            {%- endif %}
        end as extended_{{ amount }}
        {%- if 'currency' in own or 'currency' in listed %},
        case
            when {{ price }} is not null then {{ 'exchange_rate' if 'currency' in own else 1 }}
            else {{ 'list_exchange_rate' if 'currency' in listed else 1 }}
        end as {{ amount }}_rate
        {%- endif %}
        {%- endfor %}
    from priced
),

converted as (
    select
        {%- for amount, source in amounts.sources.items() %}
        {%- set value = amount if source == 'given' else 'extended_' ~ amount %}
        {%- set is_foreign = 'currency' in own or (source != 'given' and 'currency' in listed) %}
        {{ abcd.scaled(value, 'exchange_rate' if source == 'given' else amount ~ '_rate', places=12) if is_foreign else value }} as {{ amount }},
        {%- endfor %}
        {{ (keys + extra + ['period']) | join(', ') }},
        base_units as units
    from extended
),

valued as (
    select
        {{ (keys + extra + ['period', 'units']) | join(', ') }},
        {{ abcd.month_number('period', abcd.horizon(settings.method)) if 'period' in input.found else 1 }} as month_number,
        {{ 'revenue' if 'revenue' in amounts.sources else 'cast(null as ' ~ types.amount ~ ') as revenue' }},
        {%- if amounts.measured == ['revenue', 'cost'] %}
        cast(coalesce(revenue, 0) as {{ types.wide_total }}) - coalesce(cost, 0) as measure_value,
        {%- else %}
        {{ measure if amounts.measured or measure == 'units' else 'cast(null as ' ~ types.amount ~ ')' }} as measure_value,
        {%- endif %}
        false
        {%- for amount in amounts.measured if amounts.sources[amount] != 'given' %}
        or (units <> 0 and {{ amount }} is null)
        {%- endfor %} as lacks_price
    from converted
)
{%- endmacro %}


{# Once those rows are summed, and far fewer, their text is tidied. #}
{% macro tidied_keys(input) -%}
    {{ abcd.trimmed('item_id') }} as item_id,
    {%- if 'location' in input.found %}
    coalesce({{ abcd.tidied_name('location', input) }}, '(none)') as location,
    {%- else %}
    location,
    {%- endif %}
    {{ 'source_file' if input.has_several_files else 'cast(null as ' ~ abcd.types().text ~ ') as source_file' }}
{%- endmacro %}


{% macro summed_row_left_out_as(input, among=input.found) -%}
    case
        when left_out_as is not null then left_out_as
        when {{ abcd.trimmed('item_id') }} is null then 'bad_row'
        {%- for name in input.found if name in among and input.wanted[name].kind == 'text' %}
        when {{ abcd.is_unusable_text(input.wanted[name].alias) }} then 'bad_row'
        {%- endfor %}
    end
{%- endmacro %}
