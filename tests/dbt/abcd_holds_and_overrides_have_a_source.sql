{{ config(tags=['abcd_gate']) }}
{%- do abcd.is_testing() %}

select * from {{ ref('int_abcd__gate_holds_and_overrides_have_a_source') }}
