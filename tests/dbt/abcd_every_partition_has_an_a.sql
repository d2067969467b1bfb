{{ config(tags=['abcd_gate']) }}

{{ abcd.gate_test('every_partition_has_an_a') }}
