{# One issue for each rejected row. The input is read a second time, so call this only if staging rejected any. #}
{% macro row_issues(input, method, settings) -%}
    {%- set is_skipping = settings.reading.on_bad_rows == 'skip' -%}
    {%- set text = abcd.types().text -%}
    {%- set remedies = {
        'amount': 'is not a number. Correct it, or leave it blank for zero' ~ (
            '. If the column was read with the wrong decimal mark, set abcd_decimal_mark' if input.is_file else ''
        ),
        'date': 'is not a date. Write it as 2027-01-31' ~ (', or set abcd_date_format' if input.is_file else ''),
        'flag': 'is not a flag. Write yes or no',
        'text': 'is a spreadsheet error, or longer than 1,000 characters. Correct it',
    } -%}
    {%- set digits = abcd.try_decimal(abcd.replace_all('cell_value', '[, ]', ''), 'decimal(38, 0)') -%}
    select
        cast('{{ input.name }}' as {{ text }}) as input_name,
        source_file as file_name,
        source_row as row_number,
        case
            when month_header is not null and cell_column in ('revenue', 'gross_profit', 'units', 'cost') then month_header
            {%- for name, header in input.found.items() %}
            when cell_column = '{{ name }}' then {{ abcd.literal(header) }}
            {%- endfor %}
            else nullif(cell_column, '')
        end as column_name,
        substr(cell_value, 1, 200) as value,
        case when is_total or {{ is_skipping | lower }} then 'warning' else 'error' end as severity,
        case when is_total then 'total_row' else 'bad_row' end as issue,
        case
            when is_total then concat(coalesce(substr(cell_value, 1, 100), 'This row'), ' is a total, not an item, and was left out.')
            else concat(
                case
                    when shape_problem is not null then shape_problem
                    when cell_value is null then concat('The ', cell_column, ' is blank. Fill it in or delete the row')
                    {%- for name in input.found %}
                    {%- set kind = input.wanted[name].kind %}
                    {%- if kind in ['amount', 'price'] %}
                    when
                        cell_column = '{{ name }}'
                        and (
                            abs({{ digits }}) >= {{ 10 ** (14 if kind == 'amount' else 11) - 1 }}
                            or {{ abcd.matches('cell_value', '^-?[0-9]{38}|^-?[0-9.,]+[eE][+]?[0-9]+$') }}
                        )
                        then 'The {{ name }} is too large to hold exactly (the limit is 10^{{ 14 if kind == 'amount' else 11 }}). Give amounts in thousands'
                    {%- endif %}
                    when cell_column = '{{ name }}' then 'The {{ name }} {{ remedies.get(kind, remedies.amount) }}'
                    {%- endfor %}
                end,
                '.',
                case
                    {%- for name in ['item_id', 'period'] %}
                    when shape_problem is null and cell_value is null and cell_column = '{{ name }}' then {{ abcd.fill_down_hint(input, name) }}
                    {%- endfor %}
                    else ''
                end,
                case when source_row is null then ' Item: ' || substr(item_id, 1, 100) || '.' else '' end,
                '{{ ' It was left out.' if is_skipping else ' To go on without such rows, set abcd_on_bad_rows: skip.' }}'
            )
        end as message
    from (
        select
            *,
            case
                when is_total and unread_column = 'period' and {{ abcd.total_label('unread_value', settings) }} is not null then 'period'
                {%- if input.name == 'forecasts' %}
                when is_total and {{ abcd.total_label('location', settings) }} is not null then 'location'
                {%- endif %}
                when is_total then 'item_id'
                when unread_column is not null then unread_column
                when shape_problem is not null then ''
                when {{ abcd.trimmed('item_id') }} is null then 'item_id'
                else 'reason'
            end as cell_column,
            case
                when is_total and unread_column = 'period' and {{ abcd.total_label('unread_value', settings) }} is not null then unread_value
                {%- if input.name == 'forecasts' %}
                when is_total and {{ abcd.total_label('location', settings) }} is not null then location
                {%- endif %}
                when is_total then {{ abcd.trimmed('item_id') }}
                else {{ abcd.tidied('unread_value') }}
            end as cell_value
        from (
            {%- if input.name == 'forecasts' %}
            select typed.*, typed.left_out_as is not distinct from 'total' or totals.is_total is not null as is_total
            from ({{ abcd.typed_rows(input, settings, with_origin=true) }}) as typed
            left join (select * from {{ ref('stg_abcd__forecast_totals') }} where is_total) as totals
                on
                    {{ 'typed.source_file' if input.sources | length > 1 else "''" }} = totals.file_key
                    and coalesce({{ abcd.trimmed('typed.item_id') }}, '') = totals.item_key
                    and coalesce({{ abcd.tidied_name('typed.location', input) }}, '(none)') = totals.location_key
            where
                typed.left_out_as in ('total', 'bad_row')
                or (typed.left_out_as is null and (totals.is_total or {{ abcd.trimmed('typed.item_id') }} is null))
            {%- else %}
            {%- set reason = abcd.listed_row_left_out_as(input, method, settings) %}
            select *, {{ reason }} = 'total' as is_total
            from ({{ abcd.typed_rows(input, settings, with_origin=true) }}) as typed
            where {{ reason }} in ('total', 'bad_row')
            {%- endif %}
        ) as judged
    ) as rejected
    -- A wide plan gives a row for each period: report what is wrong with the whole row only once.
    where is_first_cell or (not is_total and shape_problem is null and cell_column not in ('item_id', 'location'))
{%- endmacro %}
