{{- config(enabled=abcd.is_enabled()) -}}
{%- set types, rows = abcd.types(), [] -%}
{%- do ref('stg_abcd__settings') -%}
{%- for name, input in abcd.settings().inputs.items() if input.is_given -%}
    {%- do rows.append([
        name, input.is_of_run, input.is_list, (['item_id'] + input.required) | join(' '), input.file is not none,
        input.measure, input.reading.on_bad_rows == 'skip', input.reading.ignore is not none,
        input.reading.exchange_rates != {}, input.reading.period_dates, input.reading.control_total, tojson(input.reading, sort_keys=true),
    ]) -%}
{%- endfor -%}

-- Each input that this build reads, with its own settings.
with inputs as (
    {{ abcd.literal_rows({
        'input_name': types.text, 'is_of_run': 'boolean', 'is_list': 'boolean', 'required_columns': types.text,
        'is_file': 'boolean', 'measure': types.text, 'skips_bad_rows': 'boolean', 'expects_its_columns': 'boolean',
        'has_rates': 'boolean', 'period_dates': types.text, 'control_total': types.text, 'reading_settings': types.text,
    }, rows) | indent(4) }}
)

select
    *,
    not is_list as has_amounts,
    case when input_name = 'sales' then ', under abcd_sales_settings' else '' end as where_to_set,
    {{ abcd.stamp() }}
from inputs
