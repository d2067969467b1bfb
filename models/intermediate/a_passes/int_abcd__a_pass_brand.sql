-- If abcd_passes names it, this pass tops up each brand with A's. int_abcd__a_items has the rule.
{{ abcd.a_pass('brand') }}
