{{- config(enabled=abcd.is_enabled()) -}}
{%- set text, rows = abcd.types().text, [] -%}
{%- do ref('stg_abcd__settings') -%}
{%- for name, column in abcd.contract(abcd.settings()).items() -%}
    {%- do rows.append([name, abcd.header_key(name), column.kind, column.inputs | join(' '), column.read_from | join(' ')]) -%}
{%- endfor -%}

-- Every column that an input may have, and the inputs that this build reads it from.
with our_columns as (
    {{ abcd.literal_rows({'column_name': text, 'name_key': text, 'kind': text, 'inputs': text, 'read_from': text}, rows) | indent(4) }}
)

-- An amount, a price or a fact about an item that is not read says nothing of what the rows mean.
select
    column_name, name_key, kind, read_from,
    kind in ('amount', 'price') or (inputs like '%items%' and column_name not in ('item_id', 'currency')) as is_harmless,
    {{ abcd.stamp() }}
from our_columns
