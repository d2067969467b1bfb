{{- config(enabled=abcd.is_enabled()) -}}
{%- set settings, text, rows = abcd.settings(), abcd.types().text, [] -%}
{%- do ref('stg_abcd__settings') -%}
{%- for input_name, input in settings.inputs.items() if input.is_given -%}
    {%- for setting in ['sum_across', 'ignore', 'not_totals', 'fill_down', 'keep'] -%}
        {%- for name in (settings.keep if setting == 'keep' else input.reading[setting] or []) -%}
            {%- do rows.append([input_name, 'abcd_' ~ setting, name, abcd.header_key(name), none, none, none]) -%}
        {%- endfor -%}
    {%- endfor -%}
    {%- for ours, headers in input.reading.columns.items() -%}
        {%- for header in headers -%}
            {%- do rows.append([input_name, 'abcd_columns', header, abcd.header_key(header), ours, none, none]) -%}
        {%- endfor -%}
    {%- endfor -%}
    {%- for condition in input.conditions -%}
        {%- for value in condition.texts -%}
            {%- do rows.append([input_name, condition.setting, condition.header, none, value, condition.slot, condition.is_negated]) -%}
        {%- endfor -%}
    {%- endfor -%}
{%- endfor -%}
{%- set given = {
    'abcd_accepted_warnings': settings.accepted_warnings | unique, 'abcd_passes': abcd.pass_columns(settings.method),
    'unknown': abcd.misspelt_vars(),
} -%}
{%- for setting, names in given.items() -%}
    {%- for name in names -%}
        {%- do rows.append(['settings', setting, name, none, none, none, none]) -%}
    {%- endfor -%}
{%- endfor -%}

-- Every header, value or other name that a setting lists.
with entries as (
    {{ abcd.literal_rows({
        'input_name': text, 'setting': text, 'name': text, 'name_key': text, 'detail': text, 'slot': 'integer', 'is_negated': 'boolean',
    }, rows) | indent(4) }}
)

{{ abcd.stamped_even_if_empty('entries') }}
