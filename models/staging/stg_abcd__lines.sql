{{- config(enabled=abcd.is_enabled()) -}}
{%- set inputs, text = abcd.settings().inputs, abcd.types().text -%}

-- Every input as it was staged, in one shape: a line for each sum of the plan or the sales, and for each row of a list.
with summed as (
    select
        'forecasts' as input_name, columns_id, source_number, item_id, location, rejected_as, is_total_line, row_count, horizon_row_count,
        cast(null as integer) as month_number, month_count, first_period, last_period, amount_read, measure_value, units
    from {{ ref('stg_abcd__forecasts').render() }}
    {%- if inputs.sales.is_given %}
    union all
    select
        'sales' as input_name, columns_id, source_number, item_id, location, rejected_as, is_total_line, row_count, horizon_row_count,
        month_number, 1 as month_count, first_period, last_period, amount_read, measure_value, units
    from {{ ref('stg_abcd__sales').render() }}
    {%- endif %}
),

-- Every row of a list counts as in the horizon, but an override must be in date.
listed as (
    {%- for name in abcd.staged_lists() %}
    select
        '{{ name }}' as input_name, columns_id, source_number, item_id, rejected_as,
        {{ 'is_in_date' if name == 'overrides' else 'true' }} as is_in_horizon,
        source_file, source_row, shape_problem, unread_column, unread_value
    from {{ ref('stg_abcd__' ~ name).render() }}{{ '\n    union all' if not loop.last }}
    {%- endfor %}
),

lines as (
    select
        *,
        cast(null as {{ text }}) as source_file, cast(null as bigint) as source_row, cast(null as {{ text }}) as shape_problem,
        cast(null as {{ text }}) as unread_column, cast(null as {{ text }}) as unread_value
    from summed
    union all
    select
        input_name, columns_id, source_number, item_id, null as location, rejected_as, false as is_total_line, 1 as row_count,
        case when is_in_horizon then 1 else 0 end as horizon_row_count, null as month_number, null as month_count,
        null as first_period, null as last_period, null as amount_read, null as measure_value, null as units,
        source_file, source_row, shape_problem, unread_column, unread_value
    from listed
    where source_number is not null
)

select
    *,
    {{ abcd.stamp() }}
from lines
