{{ config(tags=['abcd_gate']) }}

{{ abcd.gate_test('no_item_is_a_in_two_passes') }}
