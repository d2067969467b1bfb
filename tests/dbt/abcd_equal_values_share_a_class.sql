{{ config(tags=['abcd_gate']) }}

{{ abcd.gate_test('equal_values_share_a_class') }}
