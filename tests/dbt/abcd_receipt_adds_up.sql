{{ config(tags=['abcd_gate']) }}

{{ abcd.gate_test('receipt_adds_up') }}
