-- The first pass ranks all the items of a scope and segment together. An item is an A if the value strictly ahead of it is
-- under abcd_threshold_a of their total, so equal values share a class.
{{ abcd.a_pass('unconstrained') }}
