{# The steps from the forecasts or the sales to `valued`, whose rows have their `keys`, month and amounts. #}
{% macro valued_rows(input, settings, amounts, item_list, keys) -%}
{%- set no_amount = 'cast(null as ' ~ abcd.types().amount ~ ')' -%}
typed as (
    {{ abcd.typed_rows(input, settings) }}
),

{% if amounts.needs_item_prices -%}
prices as (
    select
        item_id,
        max(unit_price) as unit_price,
        max(unit_cost) as unit_cost
    from {{ item_list }}
    where not is_rejected
    group by item_id
),
{%- endif %}

valued as (
    select
        {%- for column in keys + ['period', 'units'] %}
        typed.{{ column }},
        {%- endfor %}
        {{ abcd.month_number('typed.period', abcd.horizon(settings.method)) if 'period' in input.found else 1 }} as month_number,
        {{ amounts.revenue or no_amount }} as revenue,
        {{ amounts.value or no_amount }} as measure_value,
        {{ amounts.lacks_price }} as lacks_price
    from typed
    {%- if amounts.needs_item_prices %}
    left join prices on {{ abcd.trimmed('typed.item_id') }} = prices.item_id
    {%- endif %}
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


{% macro summed_row_left_out_as(input) -%}
    case
        when left_out_as is not null then left_out_as
        when {{ abcd.trimmed('item_id') }} is null then 'bad_row'
        {%- for name in input.found if input.wanted[name].kind == 'text' %}
        when {{ abcd.is_unusable_text(input.wanted[name].alias) }} then 'bad_row'
        {%- endfor %}
    end
{%- endmacro %}
