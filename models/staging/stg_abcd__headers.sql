{{- config(enabled=abcd.is_enabled()) -}}
{%- set settings, text, rows = abcd.settings(), abcd.types().text, [] -%}
{#- An input is described after it is read, so that no description is of an earlier shape of its table. -#}
{%- set staged_in = {'forecasts': 'forecast_sums', 'sales': 'sales_sums'} -%}
{%- for name, input in settings.inputs.items() if input.is_given -%}
    {%- do ref('stg_abcd__' ~ staged_in.get(name, name)) -%}
{%- endfor -%}
{%- for name, input in settings.inputs.items() if input.is_given and not input.file -%}
    {%- set layout = abcd.layout_of(name, settings) -%}
    {%- for header, type in layout.types.items() -%}
        {%- set table, roles = modules.re.sub('["`]', '', layout.table | string), [] -%}
        {%- set place = [name, table, layout.columns_id, loop.index, header, abcd.header_key(header), type] -%}
        {%- for ours, headers in layout.found.items() if header in headers -%}
            {%- do roles.append([ours, none, true]) -%}
        {%- endfor -%}
        {%- for cell in layout.cells -%}
            {%- do roles.extend([[none, loop.index, loop.index <= layout.conditions | length]] if cell == header else []) -%}
        {%- endfor -%}
        {%- for role in roles or [[none, none, false]] -%}
            {%- do rows.append(place + role) -%}
        {%- endfor -%}
    {%- endfor -%}
{%- endfor -%}

-- A row for each header of a table, and another for each further way in which it is read. The reader has the same for files.
with of_tables as (
    {{ abcd.literal_rows({
        'input_name': text, 'source_name': text, 'columns_id': text, 'column_number': 'integer', 'header': text, 'header_key': text,
        'header_type': text, 'read_as': text, 'slot': 'integer', 'is_used': 'boolean',
    }, rows) | indent(4) }}
),

headers as (
    select
        *,
        1 as source_number, true as is_named, cast(null as boolean) as is_content_assumed,
        cast(null as bigint) as file_bytes, cast(null as bigint) as row_count, cast(null as integer) as period_column_count
        {%- for column in ['sha256', 'sheet', 'left_out_because', 'holds', 'filled_as', 'issue', 'value', 'message'] %},
        cast(null as {{ text }}) as {{ column }}
        {%- endfor %}
    from of_tables
    {%- if settings.inputs.values() | selectattr('file') | list %}
    union all by name
    select * exclude (built_at, settings_id, how_read) from {{ ref('stg_abcd__files') }}
    {%- endif %}
)

select
    *,
    {{ abcd.stamp() }}
from headers
