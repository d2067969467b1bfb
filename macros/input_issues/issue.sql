{# The select list of one kind of issue. `message` is a list of SQL pieces, and the keyword arguments are SQL. #}
{% macro issue(code, severity, input_name, message, file='null', row='null', column='null', value='null', kind=none) -%}
    {%- set text = abcd.types().text -%}
    select
        cast('{{ input_name }}' as {{ text }}) as input_name,
        cast({{ file }} as {{ text }}) as file_name,
        cast({{ row }} as bigint) as row_number,
        cast({{ column }} as {{ text }}) as column_name,
        substr(cast({{ value }} as {{ text }}), 1, 200) as value,
        cast('{{ severity }}' as {{ text }}) as severity,
        cast({{ kind or abcd.literal(code) }} as {{ text }}) as issue,
        cast(concat({{ message | join(', ') }}) as {{ text }}) as message
{%- endmacro %}


{# An issue known before any row is read. #}
{% macro stated_issue(code, severity, input_name, message, file=none, column=none) -%}
    {{ abcd.issue(
        code, severity, input_name, [abcd.literal(message)],
        file=abcd.literal(file) if file else 'null', column=abcd.literal(column) if column else 'null'
    ) }}
{%- endmacro %}


{# SQL for a sentence on a blank cell, which a pivot table leaves where a label repeats. #}
{% macro fill_down_hint(input, column) %}
    {% set hint = ' If a blank repeats the cell above, as in a pivot table, set abcd_fill_down: [' ~ column ~ '].' %}
    {{ return(abcd.literal(hint if input.is_file and input.name != 'overrides' else '')) }}
{% endmacro %}
