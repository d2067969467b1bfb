{{- config(enabled=abcd.has_stock()) -}}
{%- set settings = abcd.settings() -%}
{%- set text = abcd.types().text -%}
{%- set columns = 'input_name, file_name, row_number, column_name, value, severity, issue, message' -%}

with of_reader as (
    select
        input_name, file_name, cast(null as bigint) as row_number, header as column_name, cast(null as {{ text }}) as value,
        severity, issue, message
    from {{ ref('stg_abcd__sales_columns') }}
),

bad_settings as (
    {{ abcd.literal_rows({'message': text}, settings.stock.problems | batch(1) | list) | indent(4) }}
),

found as (
    select * from of_reader
    union all
    select
        'settings' as input_name, null as file_name, null as row_number, null as column_name, null as value,
        'error' as severity, 'bad_setting' as issue, message
    from bad_settings
    {%- for family in ['sales_row', 'sales', 'past_plan', 'level'] %}
    union all
    select {{ columns }} from {{ ref('int_abcd__' ~ family ~ '_issues') }}
    {%- endfor %}
    union all
    -- If the sales cannot be read, these are only symptoms.
    select {{ columns }} from {{ ref('int_abcd__sales_value_issues') }}
    where not exists (select 1 from of_reader where of_reader.issue = 'unreadable_input')
),

-- A backfill reads no sales, and a build that is empty or a sample checks nothing.
issues as (
    select
        *,
        {{ abcd.is_stopping(settings, abcd.never_strict(settings)) | indent(8) }} as is_stopping
    from found
    where issue is not null and {{ (settings.stock.reads_sales and not abcd.is_dry_run()) | lower }}
)

{{ abcd.stamped_even_if_empty('issues') }}
