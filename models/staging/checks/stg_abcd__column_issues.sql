{%- set method = abcd.method_settings() -%}
{%- set settings = abcd.operating_settings() -%}
{%- set text = abcd.types().text -%}
{%- set no_text = 'cast(null as ' ~ text ~ ')' -%}
{%- set inputs = abcd.describe_inputs(method, settings) -%}
{%- set facts = abcd.column_facts(inputs, method, settings) -%}
{%- set describing_input = 'items' if inputs['items'].is_given else 'forecasts' -%}
{%- set are_passes_chosen = var('abcd_passes', none) is not none -%}
{%- set our_columns = abcd.column_kinds() | list + abcd.dimensions(method) | list + ['lead_time_months'] -%}
{%- set has_sales = abcd.has_stock() and not method.is_demo -%}

-- What the reader found: why an input cannot be read at all, and its doubts about one that can.
with notes as (
    {{ abcd.literal_rows({
        'input_name': text, 'file_name': text, 'column_name': text, 'severity': text, 'issue': text, 'message': text
    }, facts.notes) | indent(4) }}
),

inputs as (
    {{ abcd.literal_rows({'input_name': text, 'all_headers': text}, facts.inputs) | indent(4) }}
),

-- Our columns that each input has.
found_columns as (
    {{ abcd.literal_rows({'input_name': text, 'column_name': text}, facts.found) | indent(4) }}
),

-- The user's headers, each with our column that it stands for, whether or not that is read.
headers as (
    {{ abcd.literal_rows({
        'input_name': text, 'header': text, 'stands_for': text, 'is_price': 'boolean', 'is_unexplained_period': 'boolean'
    }, facts.headers) | indent(4) }}
),

-- Files with a column for each period, and nothing to say what those hold.
unlabelled_files as (
    {{ abcd.literal_rows({'file_name': text}, facts.unlabelled_files) | indent(4) }}
),

-- Each entry of abcd_columns, with each input that would read it.
mappings as (
    {{ abcd.literal_rows({
        'column_name': text, 'mapped_to': text, 'is_ours': 'boolean', 'input_name': text, 'has_our_header': 'boolean'
    }, facts.mappings) | indent(4) }}
),

-- The headers that those entries match. Of several, the first is read.
mapped_headers as (
    {{ abcd.literal_rows({
        'input_name': text, 'file_name': text, 'column_name': text, 'header': text, 'is_read': 'boolean'
    }, facts.mapped_headers) | indent(4) }}
),

named_columns as (
    {{ abcd.literal_rows({'setting': text, 'column_name': text, 'is_filled': 'boolean'}, facts.named) | indent(4) }}
),

given_settings as (
    {{ abcd.literal_rows({'setting': text, 'is_known': 'boolean'}, facts.settings) | indent(4) }}
),

-- Which amounts the forecasts give, by themselves or as units at a price from either input.
amount_columns as (
    select
        count(case when input_name = 'forecasts' and column_name = '{{ method.measure }}' then 1 end) > 0 as has_measure,
        {%- for column in ['revenue', 'cost', 'units'] %}
        count(case when input_name = 'forecasts' and column_name = '{{ column }}' then 1 end) > 0 as has_{{ column }},
        {%- endfor %}
        count(case when column_name = 'unit_price' then 1 end) > 0 as has_unit_price,
        count(case when column_name = 'unit_cost' then 1 end) > 0 as has_unit_cost
    from found_columns
),

-- The measure is neither given nor can be worked out.
no_measure as (
    select
        inputs.input_name, {{ no_text }} as file_name, '{{ method.measure }}' as column_name,
        'error' as severity, 'missing_column' as issue,
        concat(
            'Missing column: {{ abcd.ways_to_give(method.measure) }}. Headers found: ', inputs.all_headers,
            '. Name yours in abcd_columns, as in {{ "{" ~ method.measure }}: Your Header}.'
        ) as message
    from inputs
    cross join amount_columns as amounts
    where
        inputs.input_name = 'forecasts'
        and not amounts.has_measure
        and not (
            (amounts.has_revenue or (amounts.has_units and amounts.has_unit_price))
            {%- if method.measure == 'gross_profit' %}
            and (amounts.has_cost or (amounts.has_units and amounts.has_unit_cost))
            {%- elif method.measure == 'units' %}
            and false
            {%- endif %}
        )
),

-- A pass groups by a column that is not there. That is an error only if the user chose the passes.
no_pass_column as (
    select
        inputs.input_name, {{ no_text }} as file_name, named_columns.column_name,
        '{{ "error" if are_passes_chosen else "warning" }}' as severity, 'missing_column' as issue,
        concat(
            'Missing column: ', named_columns.column_name, ', which a pass groups by. Headers found: ', inputs.all_headers,
            '. Name yours in abcd_columns, as in {', named_columns.column_name, ': Your Header}.',
            {%- if not are_passes_chosen %}
            ' Until then all items are in the group (none).',
            {%- endif %}
            ' Or set abcd_passes to the dimensions you have, or to [].'
        ) as message
    from named_columns
    cross join inputs
    left join found_columns
        on inputs.input_name = found_columns.input_name and named_columns.column_name = found_columns.column_name
    where
        named_columns.setting = 'abcd_passes'
        and inputs.input_name = '{{ describing_input }}'
        and found_columns.column_name is null
),

-- No period was found, though an ignored column looks like one.
no_period as (
    select
        input_name, {{ no_text }} as file_name, header as column_name, 'warning' as severity, 'no_period' as issue,
        concat(
            'There is no period column, so every row counts as inside the horizon. If ', header,
            ' is it, name it in abcd_columns. If not, list it in abcd_sum_across.'
        ) as message
    from headers
    where is_unexplained_period and not exists (select 1 from found_columns where found_columns.column_name = 'period')
),

-- A column that decides the segment is in the forecasts, but there is an item list, which lacks it.
segment_in_forecasts as (
    select
        headers.input_name, {{ no_text }} as file_name, headers.header as column_name,
        'warning' as severity, 'ignored_column' as issue,
        concat(headers.header, ' was ignored, since items are described by the item list alone. Move it there.') as message
    from headers
    inner join inputs as item_list on item_list.input_name = 'items'
    left join found_columns on item_list.input_name = found_columns.input_name and headers.stands_for = found_columns.column_name
    where
        headers.input_name = 'forecasts'
        and headers.stands_for in ('first_sale_date', 'is_promotional')
        and found_columns.column_name is null
),

prices as (
    select
        coalesce(min(case when stands_for is not null then header end), min(header)) as header,
        count(stands_for) > 0 as is_named
    from headers
    where is_price and input_name <> 'overrides'
),

-- Period columns were taken for the measure, though a price suggests that they are units.
unlabelled_periods as (
    select
        'forecasts' as input_name, unlabelled_files.file_name, {{ no_text }} as column_name,
        'warning' as severity, 'period_columns' as issue,
        concat(
            'The period columns were read as {{ method.measure }}, but there is a price, ', prices.header,
            ', and nothing says what they hold. Set abcd_period_columns to units or to revenue.',
            case when prices.is_named then '' else ' For units, name the price as unit_price in abcd_columns.' end
        ) as message
    from unlabelled_files
    cross join prices
    where prices.header is not null
),

-- abcd_columns maps a column that is not ours.
unknown_mapping as (
    select
        'settings' as input_name, {{ no_text }} as file_name, {{ no_text }} as column_name,
        'error' as severity, 'bad_setting' as issue,
        concat(
            'abcd_columns maps ', column_name, ', which is not one of ours. Its keys can be: ',
            {%- for line in our_columns | batch(8) %}
            '{{ line | join(", ") }}{{ "." if loop.last else ", " }}'{{ ',' if not loop.last }}
            {%- endfor %}
        ) as message
    from mappings
    where not is_ours
),

-- It names a header that no input has. That would drop an optional column, such as period, without a word.
unmatched_mapping as (
    select
        min(mappings.input_name) as input_name, {{ no_text }} as file_name, mappings.column_name,
        case when count(case when mappings.has_our_header then 1 end) > 0 then 'warning' else 'error' end as severity,
        'missing_column' as issue,
        concat(
            'abcd_columns gives ', mappings.column_name, ' as ', mappings.mapped_to, ', but no such column is read. ',
            'Headers found: ', {{ abcd.listed('inputs.all_headers') }}, '. Correct or remove that entry.'
            {%- if has_sales %},
            ' If it is for the sales alone, put abcd_columns under abcd_sales_settings.'
            {%- endif %}
        ) as message
    from mappings
    inner join inputs on mappings.input_name = inputs.input_name
    left join mapped_headers on mappings.column_name = mapped_headers.column_name
    where
        mapped_headers.column_name is null
        {%- if has_sales %}
        -- These may be meant for the sales, and no class is the worse for it.
        and mappings.column_name not in ('units', 'unit_price')
        and not (mappings.has_our_header and mappings.column_name in ('item_id', 'location', 'period', 'revenue'))
        {%- endif %}
    group by mappings.column_name, mappings.mapped_to
),

-- It lists several headers that one source has.
several_headers as (
    select
        input_name, file_name, column_name, 'warning' as severity, 'ignored_column' as issue,
        concat(
            'abcd_columns lists several headers for ', column_name, '. Only the first found, ',
            min(case when is_read then header end), ', was read, and not ',
            {{ abcd.listed('case when not is_read then header end') }},
            '. A list gives alternatives, and is not added up.'
        ) as message
    from mapped_headers
    group by input_name, file_name, column_name
    having count(*) > 1
),

-- abcd_fill_down names a column that no file has.
nothing_to_fill as (
    select
        'settings' as input_name, {{ no_text }} as file_name, column_name, 'warning' as severity, 'missing_column' as issue,
        concat(
            'abcd_fill_down names ', column_name,
            ', but no file has that column, and a table has no row above. Correct or remove it.'
        ) as message
    from named_columns
    where setting = 'abcd_fill_down' and not is_filled
),

-- A var looks like ours, and is not.
unknown_setting as (
    select
        'settings' as input_name, {{ no_text }} as file_name, {{ no_text }} as column_name,
        'warning' as severity, 'unknown_setting' as issue,
        concat(setting, ' is not a setting of abcd and has no effect. Check its spelling.') as message
    from given_settings
    where not is_known
),

of_columns as (
    {%- for rule in [
        'no_measure', 'no_pass_column', 'no_period', 'segment_in_forecasts', 'unlabelled_periods',
        'unknown_mapping', 'unmatched_mapping', 'several_headers', 'nothing_to_fill',
    ] %}
    select * from {{ rule }}{{ '\n    union all' if not loop.last }}
    {%- endfor %}
),

-- With an input unread, whatever looks wrong with the columns is only a symptom.
issues as (
    select * from notes
    union all
    select * from unknown_setting
    union all
    select * from of_columns
    where not exists (select 1 from notes where notes.issue = 'unreadable_input')
),

{{ abcd.select_with_stamp('issues', abcd.stamp(described=inputs.values() | list)) }}
