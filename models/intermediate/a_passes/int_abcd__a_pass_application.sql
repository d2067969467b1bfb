{{ abcd.a_pass('application') }}
