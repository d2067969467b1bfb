{{ config(tags=['abcd_gate']) }}
{%- do abcd.is_testing() %}

select * from {{ ref('int_abcd__gate_one_class_per_item_and_scope') }}
