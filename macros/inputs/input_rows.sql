{#
    A query for an input's rows, with every column that the `inputs` may have, typed: null where it is lacking, and 1 for a
    factor or a rate. `unread_column` names the first cell that could not be read, and `left_out_as` why the row takes no part,
    as far as the row alone shows. Text is neither tidied nor judged here, as that is far quicker once rows are summed.
    Do not indent it, as a header may have a line break.
#}
{% macro input_rows(layout, inputs, slot_count) -%}
{%- set types, found, reading = dict(abcd.types(), date='date', flag='boolean', note=abcd.types().text), layout.found, layout.reading -%}
{%- set columns, texts, figures = {}, {}, {} -%}
{%- for name, column in layout.contract.items() if column.inputs | select('in', inputs) | list and name not in ['year', 'month', 'week'] -%}
    {%- do columns.update({name: column}) -%}
    {%- if name in found -%}
        {%- do {'text': texts, 'note': {}}.get(column.kind, figures).update({name: column}) -%}
    {%- endif -%}
{%- endfor -%}
{%- set filters = layout.conditions | rejectattr('setting', 'equalto', 'abcd_reverse_signs') | list -%}
{%- set reversals = layout.conditions | selectattr('setting', 'equalto', 'abcd_reverse_signs') | list -%}
{%- set currency = 'currency' if 'currency' in found else 'currency_sign' if layout.name in layout.contract.currency.read_from
    and layout.file and 'currency_sign' in layout.types else none -%}

with written as (
    select
        {%- for name, headers in found.items() %}
        {{ abcd.quoted(headers[0]) }} as {{ name }}__value,
        {{ abcd.text_of(layout, headers[0], layout.contract[name].kind) }} as {{ name }}__text,
        {%- endfor %}
        {%- for slot in range(slot_count) %}
        {{ abcd.text_of(layout, layout.cells[slot] if slot < layout.cells | length else none) }} as cell_{{ loop.index }},
        {%- endfor %}
        {#- Only the reader's view has these. #}
        {%- for name in ['source_file', 'month_header', 'plain_id', 'written_location', 'currency_sign', 'shape_problem', 'row_role'] %}
        {{ abcd.text_of(layout, name if layout.file and name in layout.types else none) }} as {{ name }},
        {%- endfor %}
        {%- if layout.file and found %}
        source_number, source_row, is_first_cell
        {%- else %}
        1 as source_number, cast(null as bigint) as source_row, true as is_first_cell
        {%- endif %}
    {%- if layout.types %}
    from {{ layout.table }}
    {%- endif %}
    {%- if not layout.types or abcd.is_dry_run() %}
    limit 0 -- There is no input, or only a part of one.
    {%- endif %}
),

typed as (
    select
        {%- for name, column in columns.items() %}
        {{ (abcd.typed_value(layout, name) if name in found else 'cast(null as ' ~ types[column.kind] ~ ')') | indent(8) }} as {{ column.alias }},
        {%- endfor %}
        written.*
    from written
),

rated as (
    select
        *,
        cast({{ abcd.rate_of(currency, reading.exchange_rates) if currency else 1 }} as {{ types.rate }}) as exchange_rate
    from typed
),

-- A period may not be blank, and an amount needs a rate.
judged as (
    select
        *,
        case
            {%- for name, column in figures.items() %}
            {%- if name == 'period' %}
            when period is null then 'period'
            {%- else %}
            when case when {{ name }} is null then {{ abcd.tidied(name ~ '__text') }} is not null
                {{- ' else ' ~ name ~ ' <= 0' if column.kind == 'multiple' }} end then '{{ name }}'
            {%- endif %}
            {%- endfor %}
            when
                exchange_rate is null and (false
                {%- for name, column in figures.items() if column.kind in ['amount', 'price'] and 'units' not in name %} or {{ name }} <> 0
                {%- endfor %})
                then 'currency'
        end as unread_figure
    from rated
)
{%- if reading.items_filter and layout.name != 'items' %},

-- abcd_items_filter kept no row of these items.
left_out_items as (
    select item_id as left_out_id from {{ ref('stg_abcd__items').render() }}
    where coalesce(rejected_as, 'filter') = 'filter'
    group by item_id
    having count(rejected_as) = count(*)
)
{%- endif %}

select
    cast('{{ layout.name }}' as {{ types.text }}) as input_name,
    cast('{{ layout.columns_id }}' as {{ types.text }}) as columns_id,
    {%- for name, column in columns.items() %}
    {#- A past plan is not booked, so it keeps its sign. #}
    {%- set is_booked = name in found and column.kind == 'amount' and name != 'planned_units' %}
    {%- if is_booked and reversals %}
    case when {{ abcd.meets_all(reversals) }} then -{{ name }} else {{ name }} end as {{ name }},
    {%- elif is_booked and reading.reverse_signs %}
    -{{ name }} as {{ name }},
    {%- elif column.kind == 'multiple' %}
    case when {{ name }} > 0 then {{ name }} else 1 end as {{ name }},
    {%- elif name == 'location' and name in found %}
    coalesce(location, '') as location,
    {%- else %}
    {{ column.alias }},
    {%- endif %}
    {%- endfor %}
    exchange_rate,
    -- A blank cell and a missing column do not mean the same in these.
    {%- for name in ['period', 'revenue', 'cost', 'gross_profit', 'planned_units', 'first_sale_date'] if name in columns %}
    {{ (name in found) | lower }} as has_{{ name }},
    {%- endfor %}
    {{ (currency is not none) | lower }} as has_currency,
    {%- for slot in range(slot_count) %}
    cell_{{ loop.index }},
    {%- endfor %}
    source_number, source_file, source_row, month_header, is_first_cell, plain_id, written_location, shape_problem,
    case
        {%- for name, column in texts.items() %}
        when {{ abcd.is_unusable_text(column.alias) | indent(4) }} then '{{ name }}'
        {%- endfor %}
        when true then unread_figure
    end as unread_column,
    case
        {%- for column in texts.values() %}
        when {{ abcd.is_unusable_text(column.alias) | indent(4) }} then {{ column.alias }}
        {%- endfor %}
        {%- for name in figures %}
        when unread_figure = '{{ name }}' then {{ name }}__text
        {%- endfor %}
        when unread_figure = 'currency' then {{ currency or 'currency_sign' }}
    end as unread_value,
    case
        when row_role in ('blank', 'layout') then row_role
        {%- if filters %}
        when shape_problem is null and not ({{ abcd.meets_all(filters) }}) then 'filter'
        {%- endif %}
        {%- if reading.items_filter and layout.name != 'items' %}
        when shape_problem is null and left_out_id is not null then 'filter'
        {%- endif %}
        when row_role is not null then row_role
        when shape_problem is not null then 'bad_row'
        {%- if 'period' in found %}
        when period is null then case
            when {{ abcd.total_label('period__text', reading.not_totals) | indent(8) }} is null then 'bad_row'
            else 'total'
        end
        {%- endif %}
        when unread_figure is not null then 'bad_row'
    end as left_out_as
from judged
{%- if reading.items_filter and layout.name != 'items' %}
left join left_out_items on {{ abcd.trimmed('judged.item_id') }} = left_out_items.left_out_id
{%- endif %}
{%- endmacro %}
