{# The last step of the forecasts' and the sales' row checks, which gathers what the rules before it have found. #}
{% macro row_issues(input_name) -%}
select * from total_rows
union all
select * from bad_rows
union all
select * from no_rate
union all
select input_name, file_name, null as row_number, column_name, value, severity, issue, message from of_labels
union all
select input_name, null as file_name, null as row_number, header, value, 'warning' as severity, issue, message from of_values
union all
select input_name, null as file_name, null as row_number, header, null as value, 'error' as severity, issue, message from of_contract
union all
select
    '{{ input_name }}' as input_name, null as file_name, null as row_number, null as column_name, null as value,
    'warning' as severity, 'period_dates' as issue, message
from period_dates
{%- endmacro %}
