{# A query for the issues with what the settings say of the forecasts or the sales: their columns, their values and their total. #}
{% macro expectation_issues(name, columns, cells, receipt, settings) -%}
{%- set types, reading = abcd.types(), settings.reading -%}
{%- set no_text = 'cast(null as ' ~ types.text ~ ')' -%}
-- abcd_ignore is set, and an input has an unused column that it does not list.
with new_column as (
    select distinct
        input_name, header as column_name, {{ no_text }} as value, 'new_column' as issue,
        concat(
            'This column is not used, and abcd_ignore does not list it. If it says what the rows mean, act on it. If not, add ',
            header, ' to abcd_ignore.'
        ) as message
    from {{ columns }}
    where is_unlisted and {{ (reading.ignore is not none) | lower }}
),

unmatched_filter as (
    {{ abcd.unmatched_filter(name, cells, settings) | indent(4) }}
),

totals_compared as (
    select
        sum(amount_in_horizon) as amount,
        cast({{ abcd.literal(reading.control_total) if reading.control_total else 'null' }} as {{ types.wide_total }}) as control_total
    from {{ receipt }}
    where input_name = '{{ name }}'
),

-- The rows in the horizon do not add up to abcd_control_total.
control_total as (
    select
        '{{ name }}' as input_name, {{ no_text }} as column_name, {{ no_text }} as value, 'control_total' as issue,
        concat(
            'The rows in the horizon add up to ', {{ abcd.decimal_text('amount', 'decimal(30, 2)') }},
            ', but abcd_control_total is ', {{ abcd.decimal_text('control_total', 'decimal(30, 2)') }},
            '. Check that the extract is whole and that abcd_filter is right, or correct the total.'
        ) as message
    from totals_compared
    where 2 * abs(amount - control_total) > 1 and 1000000 * abs(amount - control_total) > abs(control_total)
)

{% for rule in ['new_column', 'unmatched_filter', 'control_total'] -%}
select input_name, {{ no_text }} as file_name, cast(null as bigint) as row_number, column_name, value, issue, message
from {{ rule }}
{{- '\nunion all\n' if not loop.last }}
{%- endfor %}
{%- endmacro %}


{# A query for the values that a filter or abcd_reverse_signs names, and no row has. Misspelt, one would pick the wrong rows. #}
{% macro unmatched_filter(name, cells, settings) -%}
{%- set is_file, chosen = settings.inputs[name].file, [] -%}
{%- for condition in abcd.row_conditions(name, settings.reading) -%}
    {%- for cell in condition.texts -%}
        {%- do chosen.append([condition.column, condition.setting, condition.header, cell]) -%}
    {%- endfor -%}
{%- endfor -%}
with chosen as (
    {{ abcd.literal_rows(dict.fromkeys(['column_key', 'setting', 'header', 'cell'], abcd.types().text), chosen) | indent(4) }}
),

present as (
    select distinct column_key, cell from {{ cells }}
    where kind = 'condition'
)

select
    '{{ name }}' as input_name, chosen.header as column_name, chosen.cell as value, 'unmatched_filter' as issue,
    concat(
        'No row has this value of ', chosen.setting, '. The column has: ',
        coalesce(substr({{ abcd.listed('present.cell') }}, 1, 300), ''), '. Correct or remove it.'
    ) as message
from chosen
inner join present on chosen.column_key = present.column_key
group by chosen.column_key, chosen.setting, chosen.header, chosen.cell
having count(case
    when {{ abcd.filter_key('present.cell', is_file) }} = {{ abcd.filter_key('chosen.cell', is_file) }} then 1
end) = 0
{%- endmacro %}
