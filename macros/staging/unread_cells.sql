{#
    A query for the cells that the method does not read: a row for each of the typed `rows` and each such column, with what
    the checks need of the row. A column's `kind` is one of:
      unused     a column that is ignored
      condition  one that a filter or abcd_reverse_signs looks at. It has a hint if that may leave some of its values open.
      pass       a lead time that a pass groups by
      sign       the currency signs among a file's amounts
      file       the file's name, where there are several
#}
{% macro unread_cells(name, rows, settings) -%}
{%- set carried = ['item_id', 'source_number', 'source_file', 'source_row', 'has_currency'] + (
    ['is_rejected'] if name == 'items'
    else ['location', 'period', 'is_in_horizon', 'measure_value', 'base_units', 'has_unit_factor', 'left_out_as', 'unread_column']
) -%}
{%- set input, text = abcd.input_description(name, settings), abcd.types().text -%}
{%- set sum_across, columns, open_headers = settings.reading.sum_across, [], [] -%}
{%- for column in input.unused -%}
    {%- do columns.append(dict(column, kind='unused', column_key=column.ignored_as)) -%}
{%- endfor -%}
{%- for condition in input.conditions -%}
    {%- set header = input.read | selectattr('read_as', 'equalto', condition.column) | map(attribute='header') | first -%}
    {%- set is_open = (condition.is_negated or condition.setting == 'abcd_reverse_signs') and header not in open_headers
        and not abcd.match_headers([condition.header], sum_across)[condition.header].alike -%}
    {%- do open_headers.extend([header] if is_open else []) -%}
    {%- do columns.append({
        'kind': 'condition', 'column_key': condition.column, 'header': header, 'setting': condition.setting,
        'hint': (abcd.header_hints(header) | first or 'other') if is_open else none,
    }) -%}
{%- endfor -%}
{%- for unit in abcd.lead_time_units() if unit in input.found -%}
    {%- do columns.append({'kind': 'pass', 'column_key': input.wanted[unit].alias, 'header': input.found[unit], 'stands_for': unit}) -%}
{%- endfor -%}
{%- if input.has_currency_signs and not abcd.match_headers(['currency'], sum_across).currency.alike -%}
    {%- do columns.append({'kind': 'sign', 'column_key': 'currency_sign', 'header': 'currency', 'hint': 'currency'}) -%}
{%- endif -%}
{%- if input.has_several_files and 'files' not in sum_across -%}
    {%- do columns.append({'kind': 'file', 'column_key': 'source_file', 'header': 'files', 'hint': 'files'}) -%}
{%- endif -%}

{#- A few thousand rows rule out the columns of order numbers, names and the like. -#}
{%- if columns and name != 'items' and abcd.is_building() -%}
    {%- set query -%}
    with first_rows as (select * from {{ rows }} where left_out_as is null and is_in_horizon limit 5000)
    select {% for column in columns %}count(distinct {{ column.column_key }}) as {{ column.column_key }}{{ ', ' if not loop.last }}{% endfor %}
    from first_rows
    {%- endset -%}
    {%- set counts = abcd.query_rows(query)[0] -%}
    {%- for column in columns -%}
        {%- do column.update({'has_few_values': counts[column.column_key] <= 100}) -%}
    {%- endfor -%}
{%- endif -%}
{%- set facts = {'column_key': text, 'kind': text, 'header': text, 'hint': text, 'setting': text, 'stands_for': text, 'has_few_values': 'boolean'} -%}

with unread_columns as (
    {{ abcd.literal_rows(facts, columns) | indent(4) }}
),

typed_rows as (
    select * from {{ rows.render() }}
),

-- The first row is blank, so that the view has its stamp even with no such column.
cells as (
    select
        {%- for column in facts | list + carried %}
        null as {{ column }},
        {%- endfor %}
        cast(null as {{ text }}) as cell
    union all
    select
        unread_columns.*,
        {%- for column in carried %}
        typed_rows.{{ column }},
        {%- endfor %}
        case
            {%- for column in columns %}
            when unread_columns.column_key = '{{ column.column_key }}' then typed_rows.{{ column.column_key }}
            {%- endfor %}
            when false then ''
        end as cell
    from typed_rows
    cross join unread_columns
)

select
    *,
    {{ abcd.stamp() }}
from cells
{%- endmacro %}
