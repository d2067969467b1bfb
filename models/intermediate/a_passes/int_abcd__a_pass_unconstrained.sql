{{ abcd.a_pass('unconstrained') }}
