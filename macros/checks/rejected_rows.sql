{# The rules `total_rows`, `bad_rows` and `no_rate`. The first of `inputs` is the forecasts or the sales, and `staged` has each one's rows. #}
{% macro rejected_rows(inputs, staged, settings) -%}
{%- set types = abcd.types() -%}
{%- set plan = inputs.values() | first -%}
{%- set is_skipping = settings.reading.on_bad_rows == 'skip' -%}
{%- set origin = abcd.origin_columns() | join(', ') -%}
{%- set rejected = 'select 1 as found from ' ~ staged[plan.name] ~ " where rejected_as in ('total', 'bad_row')" -%}
{%- set is_read = not abcd.is_building() or abcd.has_rows(rejected) -%}
{%- set columns = [] -%}
{%- for input in inputs.values() -%}
    {%- for name, header in input.found.items() -%}
        {%- do columns.append([input.name, name, header, input.wanted[name].kind]) -%}
    {%- endfor -%}
{%- endfor -%}

input_columns as (
    {{ abcd.literal_rows(
        {'input_name': types.text, 'column_name': types.text, 'header': types.text, 'kind': types.text}, columns
    ) | indent(4) }}
),

total_lines as (
    select distinct
        coalesce(source_file, '') as file_key,
        coalesce(item_id, '') as item_key,
        coalesce(location, '(none)') as location_key
    from {{ staged[plan.name] }}
    where is_total_line
),

-- The {{ plan.name }} were summed, so they are read a second time, but only if some of their rows were rejected.
typed as (
    {{ abcd.typed_rows(plan if is_read else dict(plan, found={}, conditions=[], converts={}), settings, with_origin=true) }}
),

judged as (
    select
        '{{ plan.name }}' as input_name, typed.{{ origin | replace(', ', ', typed.') }}, typed.item_id, typed.location,
        case
            when typed.left_out_as not in ('total', 'bad_row') then typed.left_out_as
            when total_lines.item_key is not null then 'total'
            when typed.left_out_as is null and {{ abcd.trimmed('typed.item_id') }} is null then 'bad_row'
            else typed.left_out_as
        end as rejected_as
    from typed
    left join total_lines
        on
            {{ 'source_file' if plan.has_several_files else "''" }} = total_lines.file_key
            and coalesce({{ abcd.trimmed('item_id') }}, '') = total_lines.item_key
            and coalesce({{ abcd.tidied_name('location', plan) }}, '(none)') = total_lines.location_key
    {%- for name in inputs if name != plan.name %}

    union all

    select '{{ name }}' as input_name, {{ origin }}, item_id, null as location, rejected_as
    from {{ staged[name] }}
    {%- endfor %}
),

-- The cell that shows why: a total's label, or the first that could not be read. A row of the wrong shape has none.
blamed as (
    select
        *,
        rejected_as = 'total' as is_total,
        case
            when rejected_as = 'total' and unread_column = 'period' and {{ abcd.total_label('unread_value', settings) }} is not null
                then 'period'
            when rejected_as = 'total' and {{ abcd.total_label('location', settings) }} is not null then 'location'
            when rejected_as = 'total' then 'item_id'
            when unread_column is not null then unread_column
            when shape_problem is not null then ''
            when {{ abcd.trimmed('item_id') }} is null then 'item_id'
            else 'reason'
        end as cell_column
    from judged
    where rejected_as in ('total', 'bad_row')
),

-- A wide plan gives a row for each period, but what is wrong with the whole row is reported once.
cells as (
    select
        blamed.*,
        input_columns.kind,
        blamed.source_file is not null as is_file,
        case
            when blamed.month_header is not null and blamed.cell_column in ('revenue', 'gross_profit', 'units', 'cost')
                then blamed.month_header
            else coalesce(input_columns.header, nullif(blamed.cell_column, ''))
        end as header,
        case
            when not blamed.is_total then {{ abcd.tidied('blamed.unread_value') }}
            when blamed.cell_column = 'period' then blamed.unread_value
            when blamed.cell_column = 'location' then blamed.location
            else {{ abcd.trimmed('blamed.item_id') }}
        end as cell_value
    from blamed
    left join input_columns on blamed.input_name = input_columns.input_name and blamed.cell_column = input_columns.column_name
    where
        blamed.is_first_cell
        or (not blamed.is_total and blamed.shape_problem is null and blamed.cell_column not in ('item_id', 'location', 'unit_factor', 'price_per'))
),

-- A total is left out, with a warning.
total_rows as (
    select
        input_name, source_file as file_name, source_row as row_number, header as column_name, cell_value as value,
        'warning' as severity, 'total_row' as issue,
        concat(coalesce(substr(cell_value, 1, 100), 'This row'), ' is a total, not an item, and was left out.') as message
    from cells
    where is_total
),

-- So is a row that cannot be read, if abcd_on_bad_rows is skip. Otherwise it is an error.
bad_rows as (
    select
        input_name, source_file as file_name, source_row as row_number, header as column_name, cell_value as value,
        '{{ "warning" if is_skipping else "error" }}' as severity, 'bad_row' as issue,
        concat(
            coalesce(shape_problem, concat('The ', cell_column, case
                when kind = 'multiple' then ' must be a number above zero. Correct it, or leave it blank for 1'
                when cell_value is null then ' is blank. Fill it in or delete the row'
                {%- for kind, digits in [('amount', 14), ('price', 11)] %}
                when
                    kind = '{{ kind }}'
                    and (
                        abs({{ abcd.try_decimal(abcd.replace_all('cell_value', '[, ]', ''), 'whole') }}) >= {{ '9' * digits }}
                        or {{ abcd.matches('cell_value', '^-?[0-9]{38}|^-?[0-9.,]+[eE][+]?[0-9]+$') }}
                    )
                    then ' is too large to hold exactly (the limit is 10^{{ digits }}). Give amounts in thousands'
                {%- endfor %}
                when kind in ('amount', 'price') then concat(
                    ' is not a number. Correct it, or leave it blank for zero',
                    case when is_file then '. If the column was read with the wrong decimal mark, set abcd_decimal_mark' else '' end
                )
                when kind = 'date' then concat(
                    ' is not a date. Write it as 2027-01-31', case when is_file then ', or set abcd_date_format' else '' end
                )
                when kind = 'flag' then ' is not a flag. Write yes or no'
                else ' is a spreadsheet error, or longer than 1,000 characters. Correct it'
            end)),
            '.',
            case
                when shape_problem is not null or cell_value is not null or not is_file or input_name = 'overrides' then ''
                {%- for name in ['item_id', 'period'] %}
                when cell_column = '{{ name }}' then '{{ abcd.fill_down_hint(name) }}'
                {%- endfor %}
                else ''
            end,
            case when source_row is null then coalesce(' Item: ' || substr(item_id, 1, 100) || '.', '') else '' end,
            '{{ " It was left out." if is_skipping else " To go on without such rows, set abcd_on_bad_rows: skip." }}'
        ) as message
    from cells
    where not is_total and cell_column <> 'currency'
),

-- An amount is in a currency that has no rate. Its row is sound, so skipping bad rows does not excuse it.
no_rate as (
    select
        input_name, source_file as file_name, min(source_row) as row_number, header as column_name, cell_value as value,
        'error' as severity, 'no_rate' as issue,
        case
            when cell_value is null then 'An amount has no currency, so abcd_exchange_rates cannot convert it. Fill it in.'
            else 'This currency has no rate. Add it to abcd_exchange_rates.'
        end as message
    from cells
    where not is_total and cell_column = 'currency'
    group by input_name, source_file, header, cell_value
)
{%- endmacro %}
