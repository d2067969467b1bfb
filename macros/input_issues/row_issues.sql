{# One issue for each rejected row. The input is read a second time, so call this only if staging rejected any. #}
{% macro row_issues(input, settings) -%}
    {%- set is_skipping = settings.on_bad_rows == 'skip' -%}
    {%- set text = abcd.types().text -%}
    {%- set remedies = {
        'amount': 'is not a number. Correct it, or leave it blank for zero' ~ (
            '. If the column was read with the wrong decimal mark, set abcd_decimal_mark' if settings.inputs[input.name].file else ''
        ),
        'date': 'is not a date. Write it as 2027-01-31' ~ (', or set abcd_date_format' if settings.inputs[input.name].file else ''),
        'flag': 'is not a flag. Write yes or no',
        'text': 'is a spreadsheet error, or longer than 1,000 characters. Correct it',
    } -%}
    {%- set digits = abcd.try_decimal(abcd.replace_all('cell_value', '[, ]', ''), 'decimal(38, 0)') -%}
    select
        cast('{{ input.name }}' as {{ text }}) as input_name,
        source_file as file_name,
        source_row as row_number,
        case
            when month_header is not null and cell_column in ('revenue', 'gross_profit', 'units') then month_header
            {%- for name, header in input.found.items() %}
            when cell_column = '{{ name }}' then {{ abcd.literal(header) }}
            {%- endfor %}
            else nullif(cell_column, '')
        end as column_name,
        substr(cell_value, 1, 200) as value,
        case when is_total or {{ is_skipping | lower }} then 'warning' else 'error' end as severity,
        case when is_total then 'total_row' else 'bad_row' end as issue,
        case
            when is_total then 'This row is a total, not an item, and was left out.'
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
                case when source_row is null then ' Item: ' || substr(item_id, 1, 100) || '.' else '' end,
                '{{ ' It was left out.' if is_skipping else ' To go on without such rows, set abcd_on_bad_rows: skip.' }}'
            )
        end as message
    from (
        select
            *,
            case
                when {{ abcd.is_total_label('item_id') }} then 'item_id'
                when unread_column is not null then unread_column
                when {{ abcd.trimmed('item_id') }} is null then 'item_id'
                else '{{ 'reason' if input.name == 'overrides' else 'location' }}'
            end as cell_column,
            case
                when {{ abcd.is_total_label('item_id') }} then item_id
                when unread_column is not null then {{ abcd.tidied('unread_value') }}
                {%- if input.name == 'forecasts' %}
                when {{ abcd.is_total_label('location') }} then location
                {%- endif %}
            end as cell_value,
            {{ abcd.is_total_label('item_id') }}
            {%- if input.name == 'forecasts' %}
            or {{ abcd.is_total_label('location') }}
            or (coalesce(unread_column = 'period', false) and (
                {{ abcd.is_total_label('unread_value') }}
                or ({{ abcd.tidied('unread_value') }} is null and {{ abcd.has_total_word('item_id') }})
            ))
            {%- endif %}
            or ({{ abcd.trimmed('item_id') }} is null and {{ abcd.has_total_word('row_text') }}) as is_total
        from ({{ abcd.typed_rows(input, with_origin=true) }}) as typed
        where {{ abcd.is_rejected(input) }}
    ) as rejected
    -- A wide plan gives a row for each month: report what is wrong with the whole row only once.
    where is_first_cell or (not is_total and shape_problem is null and cell_column in ('revenue', 'gross_profit', 'units'))
{%- endmacro %}
