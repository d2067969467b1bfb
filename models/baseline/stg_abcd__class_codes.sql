{{- config(enabled=abcd.has_baseline()) -}}
{%- do abcd.require_forecasts() -%}
{%- set text, given = abcd.types().text, abcd.settings().baseline.class_codes -%}

with codes as (
    {{ abcd.literal_rows({'abcd_class': text, 'class_code': text}, given | dictsort | map('list') | list) | indent(4) }}
)

select
    abcd_class,
    class_code,
    {{ abcd.loosely('class_code') }} as code_key,
    {{ abcd.stamp() }}
from codes
