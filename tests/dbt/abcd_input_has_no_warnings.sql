{{ config(severity='warn') }}

select * from {{ ref('abcd__input_issues') }}
where severity = 'warning'
