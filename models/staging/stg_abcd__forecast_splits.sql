{%- set settings = abcd.settings() -%}
{%- set forecasts = abcd.described('forecasts', settings) -%}

with {{ abcd.ignored_values(forecasts, settings, ref('stg_abcd__forecasts'), ref('stg_abcd__forecast_totals')) }}

select
    *,
    {{ abcd.stamp() }}
from splits
