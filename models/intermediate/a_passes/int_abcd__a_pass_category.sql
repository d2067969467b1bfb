-- If abcd_passes names it, this pass tops up each category with A's. int_abcd__a_items has the rule.
{{ abcd.a_pass('category') }}
