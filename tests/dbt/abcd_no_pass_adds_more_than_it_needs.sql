{{ config(tags=['abcd_gate']) }}

{{ abcd.gate_test('no_pass_adds_more_than_it_needs') }}
