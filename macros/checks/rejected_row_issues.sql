{#
    A query with an issue for each row that was left out as a total or as unreadable. `staged` maps each input to its rows,
    with the summed forecasts or sales first. Those are looked up again among their `typed_rows`, and `columns` names the headers.
#}
{% macro rejected_row_issues(typed_rows, staged, columns, settings) -%}
{%- set plan, no_text = staged | first, 'cast(null as ' ~ abcd.types().text ~ ')' -%}
{%- set is_skipping = settings.reading.on_bad_rows == 'skip' -%}
{%- set kinds = [] -%}
{%- for name, column in abcd.input_columns().items() if column.kind != 'text' -%}
    {%- do kinds.append([name, column.kind]) -%}
{%- endfor -%}
with kinds as (
    {{ abcd.literal_rows({'column_name': abcd.types().text, 'kind': abcd.types().text}, kinds) | indent(4) }}
),

headers as (
    select input_name, source_number, case when read_as in ('month', 'week') then 'period' else read_as end as column_name, header
    from {{ columns }}
    where read_as is not null
),

rejected_lines as (
    select source_number, item_id, location, rejected_as, is_total_line from {{ staged[plan] }}
    where rejected_as in ('total', 'bad_row')
),

total_lines as (
    select distinct source_number, coalesce(item_id, '') as item_key, coalesce(location, '(none)') as location_key from rejected_lines
    where is_total_line
),

typed as (
    select * from {{ typed_rows }}
    where exists (select 1 from rejected_lines)
),

judged as (
    select
        '{{ plan }}' as input_name, typed.source_number, typed.source_file, typed.source_row, typed.month_header, typed.is_first_cell,
        typed.shape_problem, typed.unread_column, typed.unread_value, typed.item_id, typed.location,
        case
            when typed.left_out_as not in ('total', 'bad_row') then typed.left_out_as
            when total_lines.item_key is not null then 'total'
            when typed.left_out_as is null and (typed.unread_column is not null or {{ abcd.trimmed('typed.item_id') }} is null) then 'bad_row'
            else typed.left_out_as
        end as rejected_as
    from typed
    left join total_lines
        on
            typed.source_number = total_lines.source_number
            and coalesce({{ abcd.trimmed('typed.item_id') }}, '') = total_lines.item_key
            and coalesce({{ abcd.tidied_name('typed.location', settings.inputs[plan].file) }}, '(none)') = total_lines.location_key
    {%- for name in staged if name != plan %}

    union all

    select
        '{{ name }}' as input_name, source_number, source_file, source_row, {{ no_text }} as month_header, true as is_first_cell,
        shape_problem, unread_column, unread_value, item_id, {{ no_text }} as location, rejected_as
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
        kinds.kind,
        blamed.source_file is not null as is_file,
        case
            when blamed.month_header is not null and blamed.cell_column in ('revenue', 'gross_profit', 'units', 'cost')
                then blamed.month_header
            else coalesce(headers.header, nullif(blamed.cell_column, ''))
        end as header,
        case
            when not blamed.is_total then {{ abcd.tidied('blamed.unread_value') }}
            when blamed.cell_column = 'period' then blamed.unread_value
            when blamed.cell_column = 'location' then blamed.location
            else {{ abcd.trimmed('blamed.item_id') }}
        end as cell_value
    from blamed
    left join kinds on blamed.cell_column = kinds.column_name
    left join headers
        on blamed.input_name = headers.input_name and blamed.source_number = headers.source_number and blamed.cell_column = headers.column_name
    where
        blamed.is_first_cell
        or (not blamed.is_total and blamed.shape_problem is null and blamed.cell_column not in ('item_id', 'location', 'unit_factor', 'price_per'))
),

-- A total is left out, with a warning.
total_rows as (
    select
        input_name, source_file as file_name, source_row as row_number, header as column_name, cell_value as value,
        'total_row' as issue,
        concat(coalesce(substr(cell_value, 1, 100), 'This row'), ' is a total, not an item, and was left out.') as message
    from cells
    where is_total
),

-- So is a row that cannot be read, if abcd_on_bad_rows is skip. Otherwise it is an error.
bad_rows as (
    select
        input_name, source_file as file_name, source_row as row_number, header as column_name, cell_value as value,
        '{{ "skipped_row" if is_skipping else "bad_row" }}' as issue,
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
        'no_rate' as issue,
        case
            when cell_value is null then 'An amount has no currency, so abcd_exchange_rates cannot convert it. Fill it in.'
            else 'This currency has no rate. Add it to abcd_exchange_rates.'
        end as message
    from cells
    where not is_total and cell_column = 'currency'
    group by input_name, source_file, header, cell_value
),

-- The sums lack rows that can now be read, so the input has changed since it was summed.
changed_input as (
    select distinct
        '{{ plan }}' as input_name, {{ no_text }} as file_name, cast(null as bigint) as row_number, {{ no_text }} as column_name,
        {{ no_text }} as value, 'unreadable_input' as issue,
        'It has changed since its rows were summed. Run a whole dbt build.' as message
    from rejected_lines
    where rejected_as = 'bad_row' and not exists (select 1 from cells where cells.input_name = '{{ plan }}' and not cells.is_total)
)

select * from total_rows
union all
select * from bad_rows
union all
select * from no_rate
union all
select * from changed_input
{%- endmacro %}
