{{ config(severity='warn') }}
{%- do abcd.is_testing() %}

select * from {{ ref('int_abcd__issues') }}
where severity = 'warning' and not is_answered and not is_advice
