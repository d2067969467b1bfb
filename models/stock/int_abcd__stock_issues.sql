{{- config(enabled=abcd.has_stock()) -}}
{%- set settings = abcd.settings() -%}
{%- set text = abcd.types().text -%}

with of_reader as (
    select
        input_name, file_name, cast(null as bigint) as row_number, header as column_name, cast(null as {{ text }}) as value,
        severity, issue, message
    from {{ ref('stg_abcd__sales_columns') }}
    where issue is not null
),

bad_settings as (
    {{ abcd.literal_rows({'message': text}, abcd.settings().stock.problems | batch(1) | list) | indent(4) }}
),

issues as (
    select * from of_reader
    union all
    select
        'settings' as input_name, null as file_name, null as row_number, null as column_name, null as value,
        'error' as severity, 'bad_setting' as issue, message
    from bad_settings
    union all
    select * from {{ ref('stg_abcd__sales_row_issues') }}
    union all
    select * from {{ ref('int_abcd__sales_issues') }}
    union all
    select * from {{ ref('int_abcd__past_plan_issues') }}
    union all
    select * from {{ ref('int_abcd__level_issues') }}
),

{{ abcd.with_outcome('issues', settings.stock.reads_sales) }}

select
    *,
    severity = 'error'
    {%- if settings.strict %}
    or (
        severity = 'warning'
        {%- for issue in settings.accepted_warnings + abcd.never_strict(abcd.settings()) %}
        and issue <> {{ abcd.literal(issue) }}
        {%- endfor %}
    )
    {%- endif %} as is_stopping,
    {{ abcd.stamp() }}
from outcome
