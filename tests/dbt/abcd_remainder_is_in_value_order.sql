{{ config(tags=['abcd_gate']) }}

{{ abcd.gate_test('remainder_is_in_value_order') }}
