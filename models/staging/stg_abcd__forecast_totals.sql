{%- set settings = abcd.operating_settings() -%}
{%- set stamp = abcd.stamp([[ref('stg_abcd__forecast_sums'), 'summed_from'], ref('stg_abcd__items')], uses_method=false) -%}

with {{ abcd.total_lines(ref('stg_abcd__forecast_sums'), ref('stg_abcd__items'), settings) }},

{{ abcd.select_with_stamp('judged', stamp) }}
