{{ config(tags=['abcd_gate']) }}

{{ abcd.gate_test('partitions_match_a_recount') }}
