{{ config(tags=['abcd_gate']) }}
{%- do abcd.is_testing() %}

select * from {{ ref('int_abcd__gate_no_pass_adds_more_than_it_needs') }}
