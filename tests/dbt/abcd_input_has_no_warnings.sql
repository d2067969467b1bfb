{{ config(severity='warn') }}
{%- do abcd.is_testing() %}

select * from {{ ref('abcd__input_issues') }}
where severity = 'warning'
{%- for issue in abcd.settings().accepted_warnings + abcd.advice_on_levels() %}
    and issue <> {{ abcd.literal(issue) }}
{%- endfor %}
