{# The rules by which a team says what it expects, which end in `of_contract`. `columns` describes the inputs. #}
{% macro contract_rules(plan, columns, splits, settings) -%}
{%- set types, reading = abcd.types(), settings.reading -%}
{%- set control_total = 'cast(' ~ (abcd.literal(reading.control_total) if reading.control_total else 'null') ~ ' as ' ~ types.wide_total ~ ')' -%}
-- abcd_ignore is set, and an input has an unused column that it does not list.
new_column as (
    select distinct
        input_name, header, 'new_column' as issue,
        concat(
            'This column is not used, and abcd_ignore does not list it. If it says what the rows mean, act on it. If not, add ',
            header, ' to abcd_ignore.'
        ) as message
    from {{ columns }}
    where is_unlisted and {{ 'true' if plan.found and reading.ignore is not none else 'false' }}
),

totals_compared as (
    select amount, {{ control_total }} as control_total from {{ splits }}
    where header is null and {{ 'true' if plan.found else 'false' }}
),

-- The rows in the horizon do not add up to abcd_control_total.
control_total as (
    select
        '{{ plan.name }}' as input_name, cast(null as {{ types.text }}) as header, 'control_total' as issue,
        concat(
            'The rows in the horizon add up to ', {{ abcd.decimal_text('amount', 'decimal(30, 2)') }},
            ', but abcd_control_total is ', {{ abcd.decimal_text('control_total', 'decimal(30, 2)') }},
            '. Check that the extract is whole and that abcd_filter is right, or correct the total.'
        ) as message
    from totals_compared
    where 2 * abs(amount - control_total) > 1 and 1000000 * abs(amount - control_total) > abs(control_total)
),

of_contract as (
    select * from new_column
    union all
    select * from control_total
)
{%- endmacro %}
