{{ config(tags=['abcd_gate']) }}

{{ abcd.gate_test('holds_and_overrides_have_a_source') }}
