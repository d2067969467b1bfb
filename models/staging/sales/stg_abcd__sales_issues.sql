{{- config(enabled=abcd.has_stock()) -}}
{%- set method = abcd.sales_method() -%}
{%- set settings = abcd.sales_settings() -%}
{%- set sales = abcd.describe_input('sales', method, settings) -%}
{%- set items = abcd.describe_input('items', abcd.method_settings(), abcd.operating_settings()) -%}
{%- set staged = ref('stg_abcd__sales') -%}
{%- set text = abcd.types().text -%}
{%- set notes = [] -%}
{%- for problem in sales.problems -%}
    {%- do notes.append(['sales', problem.get('file'), problem.get('column'), 'error', 'unreadable_input', problem.message]) -%}
{%- endfor -%}
{%- for note in sales.notes -%}
    {%- do notes.append(['sales', note.file, note.column, 'warning', note.issue, note.message]) -%}
{%- endfor -%}
{%- for message in abcd.stock_settings().problems -%}
    {%- do notes.append(['settings', none, none, 'error', 'bad_setting', message]) -%}
{%- endfor -%}

-- What the reader found, and the settings that cannot be used.
with notes as (
    {{ abcd.literal_rows({
        'input_name': text, 'file_name': text, 'column_name': text, 'severity': text, 'issue': text, 'message': text
    }, notes) | indent(4) }}
),

{{ abcd.rejected_rows({'sales': sales}, [staged], method, settings) }},

{{ abcd.label_rules(
    sales, items, staged, dict(abcd.horizon(method), start='1900-01-01'),
    'count(distinct case when horizon_row_count > 0 then month_number end)', method, settings
) }},

issues as (
    select * from total_rows
    union all
    select * from bad_rows
    union all
    select input_name, file_name, null as row_number, column_name, value, severity, issue, message from of_labels
    union all
    select input_name, file_name, null as row_number, column_name, null as value, severity, issue, message from notes
),

{{ abcd.select_with_stamp('issues', abcd.stamp([staged], [sales, items])) }}
