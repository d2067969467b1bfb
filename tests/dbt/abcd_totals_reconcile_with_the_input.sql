{{ config(tags=['abcd_gate']) }}

{{ abcd.gate_test('totals_reconcile_with_the_input') }}
