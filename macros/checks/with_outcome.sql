{# The step `outcome`: the rows of `issues`, and one which tells input that had none from input that was never checked. #}
{% macro with_outcome(issues, is_wanted=true) -%}
{%- set is_checked = is_wanted and not abcd.is_dry_run() -%}
outcome as (
    select input_name, file_name, row_number, column_name, substr(value, 1, 200) as value, severity, issue, message
    from {{ issues }}
    where {{ is_checked | lower }}
    union all
    select
        'all' as input_name, null as file_name, null as row_number, null as column_name, null as value, 'info' as severity,
        {%- if is_checked %}
        'checked' as issue, 'Every check was made. Any other row is what one of them found.' as message
        {%- else %}
        'skipped' as issue, 'No check was made, as the build is empty or a sample.' as message
        {%- endif %}
)
{%- endmacro %}
