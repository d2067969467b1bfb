{{- config(enabled=abcd.is_enabled()) -}}
{%- set settings = abcd.settings() -%}
{%- set horizon = abcd.horizon(settings.method) -%}

-- Each row of the plan under our names and types, whether it came from a table or from files. A plan with a column for
-- each month has a row for each cell.
with typed as (
    {{ abcd.typed_rows('forecasts', settings) }}
),

dated as (
    select
        *,
        {{ abcd.month_number('period', horizon) }} as month_number
    from typed
)

-- The horizon is abcd_horizon_months from abcd_as_of, or before it if negative. A plan with no periods is all in it.
select
    *,
    not has_period or month_number between 1 and {{ horizon.month_numbers | length }} as is_in_horizon,
    {{ (settings.method.measure == 'units') | lower }} as is_ranked_by_units,
    {{ (settings.method.measure == 'gross_profit') | lower }} as is_ranked_by_profit,
    {{ abcd.stamp() }}
from dated
