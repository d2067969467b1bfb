{{ config(tags=['abcd_gate']) }}
{%- do abcd.is_testing() %}

select * from {{ ref('int_abcd__gate_a_share_reaches_its_threshold') }}
