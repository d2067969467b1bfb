{{- config(enabled=abcd.has_baseline()) -}}
{%- do abcd.require_forecasts() -%}
{%- set text = abcd.types().text -%}

with codes as (
    {{ abcd.literal_rows({'abcd_class': text, 'class_code': text}, abcd.settings().baseline.class_codes | dictsort | map('list') | list) | indent(4) }}
)

select
    abcd_class,
    class_code,
    {{ abcd.loosely('class_code') }} as code_key,
    {{ abcd.stamp() }}
from codes
