{{ config(tags=['abcd_gate']) }}

{{ abcd.gate_test('a_share_reaches_its_threshold') }}
