{{- config(enabled=abcd.has_stock()) -}}
{%- set settings = abcd.settings(for_sales=true) -%}

with typed as (
    {{ abcd.typed_rows('sales', settings) }}
),

dated as (
    select
        *,
        {{ abcd.month_number('period', abcd.horizon(settings.method)) }} as month_number
    from typed
)

-- Month 12 is the last before the cycle. Later ones play no part, and earlier ones count back from 0.
select
    *,
    month_number <= 12 as is_in_horizon,
    {{ abcd.stamp() }}
from dated
