{{ config(tags=['abcd_gate']) }}

{{ abcd.gate_test('hhi_is_within_bounds') }}
