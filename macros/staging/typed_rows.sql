{#
    A query for an input's rows, with every one of our columns present and typed: null where the input lacks it, and 1 for a
    factor or a rate. `unread_column` names the first cell that could not be read, and `left_out_as` why the row takes no part,
    as far as the row alone shows. Text is neither tidied nor judged here, as that is far quicker once rows are summed.
#}
{% macro typed_rows(name, settings) -%}
{%- set input, table = abcd.input_description(name, settings), abcd.input_table(name, settings) -%}
{%- set types, reading = abcd.types(), settings.reading -%}
{%- set sql_types = dict(types, date='date', flag='boolean') -%}
{%- set filters = input.conditions | rejectattr('setting', 'equalto', 'abcd_reverse_signs') | list -%}
{%- set follows_item_list = reading.items_filter and name != 'items' -%}
{%- set reversals = input.conditions | selectattr('setting', 'equalto', 'abcd_reverse_signs') | list -%}
{%- set has_long_periods = reading.period_dates and 'period' in input.found -%}
{%- set currency = none if input.wanted.get('currency', {}).get('kind') != 'currency'
    else 'currency' if 'currency' in input.found else 'currency_sign' if input.has_currency_signs else none -%}
{%- set checks, present = [], [] -%}

with cells as (
    {%- if not input.found %}
    select
        {{ abcd.no_origin() | indent(8) }}
    limit 0
    {%- elif input.is_file %}
    select * from {{ input.view_name }}
    {%- else %}
    {#- Indenting this would change a header that has a line break. #}
    {{ abcd.table_cells(input, table, settings) }}
    {%- endif %}
)
{%- if follows_item_list %},

-- abcd_items_filter kept no row of these items.
left_out_items as (
    select item_id as left_out_id from {{ ref('stg_abcd__items').render() }}
    where coalesce(rejected_as, 'filter') = 'filter'
    group by item_id
    having count(rejected_as) = count(*)
)
{%- endif %}
{%- if has_long_periods %},

period_middles as (
    {{ abcd.period_middles('cells', reading.period_dates) | indent(4) }}
)
{%- endif %}

select
    {%- for own, column, kind in abcd.typed_columns(name, settings) %}
    {%- set is_found = own in input.found and input.wanted[own].alias == column %}
    {%- set raw = column if kind in ['text', 'flag'] else 'cast(' ~ column ~ '__raw as ' ~ types.text ~ ')' %}
    {%- do present.extend([column] if is_found else []) %}
    {%- if kind == 'currency' %}
    {%- set rate = abcd.rate_of(currency, reading.exchange_rates) if currency else '1' %}
    {%- do checks.extend([(own, rate ~ ' is null and ' ~ abcd.has_money(input), currency)] if currency else []) %}
    cast({{ rate }} as {{ types.rate }}) as exchange_rate,
    {%- elif not is_found %}
    cast({{ 1 if kind == 'multiple' else 'null' }} as {{ sql_types[kind] }}) as {{ column }},
    {%- elif kind == 'multiple' %}
    {%- do checks.append((own, 'coalesce(' ~ column ~ ' <= 0, ' ~ abcd.tidied(raw) ~ ' is not null)', raw)) %}
    case when {{ column }} > 0 then {{ column }} else 1 end as {{ column }},
    {%- elif kind == 'text' %}
    {%- do checks.append((own, abcd.is_unusable_text(column), column, 'once summed')) %}
    {{ "coalesce(location, '') as location" if own == 'location' else column }},
    {%- else %}
    {%- set value = abcd.flag_value(column) if kind == 'flag' else column %}
    {%- set is_written = 'true' if own == 'period' else abcd.tidied(raw) ~ ' is not null' %}
    {%- do checks.append((own, 'case when ' ~ value ~ ' is null then ' ~ is_written ~ ' end', raw)) %}
    {#- A plan is not booked, so it keeps its sign. #}
    {%- set is_booked = kind == 'amount' and own != 'planned_units' %}
    {%- if is_booked and reversals %}
    case when {{ abcd.meets_all(reversals, input.is_file) }} then -{{ column }} else {{ column }} end as {{ column }},
    {%- elif is_booked and reading.reverse_signs %}
    -{{ column }} as {{ column }},
    {%- elif own == 'period' and has_long_periods %}
    coalesce(middle_day, period) as period,
    {%- else %}
    {{ value }}{{ ' as ' ~ column if value != column }},
    {%- endif %}
    {%- endif %}
    {%- endfor %}
    {%- if name in ['forecasts', 'sales'] %}
    {{ 'period' if 'period' in present else 'cast(null as date)' }} as written_period,
    {%- endif %}
    -- A blank cell and a missing column do not mean the same in these.
    {%- for own, column, kind in abcd.typed_columns(name, settings)
        if column in ['period', 'revenue', 'cost', 'gross_profit', 'planned_units', 'unit_factor', 'first_sale_date'] %}
    {{ (column in present) | lower }} as has_{{ column }},
    {%- endfor %}
    {{ (currency is not none) | lower }} as has_currency,
    {%- for column in input.unused | map(attribute='ignored_as') | list + input.conditions | map(attribute='column') | list %}
    {{ column }},
    {%- endfor %}
    currency_sign,
    source_number,
    source_file,
    source_row,
    month_header,
    is_first_cell,
    shape_problem,
    {%- for column in ['unread_column', 'unread_value'] %}
    case
        {%- for check in checks %}
        when {{ check[1] }} then {{ check[2] if column == 'unread_value' else "'" ~ check[0] ~ "'" }}
        {%- endfor %}
        when false then ''
    end as {{ column }},
    {%- endfor %}
    case
        when row_role in ('blank', 'layout') then row_role
        {%- if filters %}
        when shape_problem is null and not ({{ abcd.meets_all(filters, input.is_file) }}) then 'filter'
        {%- endif %}
        {%- if follows_item_list %}
        when shape_problem is null and left_out_id is not null then 'filter'
        {%- endif %}
        when row_role is not null then row_role
        when shape_problem is not null then 'bad_row'
        {%- for check in checks if check[0] == 'period' %}
        when period is null then case
            when {{ abcd.total_label(check[2], settings) | indent(8) }} is null then 'bad_row'
            else 'total'
        end
        {%- endfor %}
        {%- for check in checks if check[0] != 'period' and 'once summed' not in check[3:] %}
        when {{ check[1] }} then 'bad_row'
        {%- endfor %}
    end as left_out_as
from cells
{%- if follows_item_list %}
left join left_out_items on {{ abcd.trimmed('cells.item_id') ~ ' = left_out_items.left_out_id' if input.found else 'false' }}
{%- endif %}
{%- if has_long_periods %}
left join period_middles on cells.period = period_middles.marked_day
{%- endif %}
{%- if abcd.is_dry_run() %}
where false -- A part of the input is no input.
{%- endif %}
{%- endmacro %}


{# An input's columns once it is typed, whatever this build reads: our name, the name in SQL and the kind of each. #}
{% macro typed_columns(input_name, settings) %}
    {% set inputs, columns = [input_name] + (['items'] if input_name == 'forecasts' else []), [] %}
    {% for name, column in abcd.input_columns().items() if column.inputs | select('in', inputs) | list and name not in ['year', 'month', 'week'] %}
        {% do columns.append([name, name, column.kind]) %}
    {% endfor %}
    {% for name, column in abcd.dimensions(settings.method).items() if 'items' in inputs %}
        {% do columns.append([name, column, 'text']) %}
    {% endfor %}
    {{ return(columns) }}
{% endmacro %}


{% macro meets_all(conditions, is_file) -%}
    {%- for condition in conditions -%}
    {{ ' and ' if not loop.first }}{{ abcd.filter_key(condition.column, is_file) }} {{ 'not in' if condition.is_negated else 'in' }} (
        {%- for text in condition.texts %}
            {{ abcd.filter_key(abcd.literal(text), is_file) }}{{ ',' if not loop.last }}
        {%- endfor %}
        )
    {%- endfor -%}
{%- endmacro %}


{# abcd_filter compares text as names are grouped. A blank is the empty text. #}
{% macro filter_key(text, is_file) -%}
    coalesce({{ abcd.caseless(abcd.tidied_name(text, is_file)) }}, '')
{%- endmacro %}
