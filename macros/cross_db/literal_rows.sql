{# A select of the given rows, or of none. `columns` maps each name to its type, and a row is a list in that order, or a mapping. #}
{% macro literal_rows(columns, rows=[]) %}
    {% set lines = [] %}
    {% for row in rows or [[none] * columns | length] %}
        {% set cells = [] %}
        {% for name in columns %}
            {% set cell = row.get(name) if row is mapping else row[loop.index0] %}
            {% do cells.append('null' if cell is none else abcd.literal(cell) if cell is string else cell | string | lower) %}
        {% endfor %}
        {% do lines.append('(' ~ cells | join(', ') ~ ')') %}
    {% endfor %}
    {{ return(adapter.dispatch('literal_rows', 'abcd')(columns, lines) ~ ('' if rows else '\nwhere false')) }}
{% endmacro %}

{% macro default__literal_rows(columns, lines) -%}
select
    {%- for name, type in columns.items() %}
    cast({{ name }} as {{ type }}) as {{ name }}{{ ',' if not loop.last }}
    {%- endfor %}
from (values
    {{ lines | join(',\n    ') }}
) as listed (
    {{ columns | batch(6) | map('join', ', ') | join(',\n    ') }}
)
{%- endmacro %}

{# There is no values list. #}
{% macro bigquery__literal_rows(columns, lines) -%}
select * from unnest(array<struct<
    {%- for name, type in columns.items() %}
    {{ name }} {{ type }}{{ ',' if not loop.last }}
    {%- endfor %}
>>[
    struct{{ lines | join(',\n    struct') }}
])
{%- endmacro %}
