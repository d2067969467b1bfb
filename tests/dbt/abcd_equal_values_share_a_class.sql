{{ config(tags=['abcd_gate']) }}
{%- do abcd.is_testing() %}

select * from {{ ref('int_abcd__gate_equal_values_share_a_class') }}
