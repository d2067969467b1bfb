-- If abcd_passes names it, this pass tops up each major category with A's. macros/method/new_a_items.sql has the rule.
{{ abcd.a_pass('major_category') }}
