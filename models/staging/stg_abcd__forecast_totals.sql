{%- set settings = abcd.settings() -%}

with {{ abcd.total_lines(ref('stg_abcd__forecast_sums'), ref('stg_abcd__items'), settings) }}

select
    *,
    {{ abcd.stamp(settings, ['stg_abcd__forecast_sums', 'stg_abcd__items'], uses_method=false) }}
from lines
