{{ config(tags=['abcd_gate']) }}

{{ abcd.gate_test('one_class_per_item_and_scope') }}
