{{ abcd.a_pass('category') }}
