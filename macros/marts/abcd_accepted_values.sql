{# dbt's accepted_values, which also refuses a null. No way of giving a test its arguments suits both dbt 1.10.0 and dbt 2. #}
{% test abcd_accepted_values(model, column_name) %}
{%- set accepted = {'abcd_class': ['A', 'B', 'C', 'D'], 'segment': ['in_line', 'new', 'promotional']}[column_name] -%}
select distinct {{ column_name }} from {{ model }}
where {{ column_name }} is null or {{ column_name }} not in ('{{ accepted | join("', '") }}')
{% endtest %}
