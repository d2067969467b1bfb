{{ abcd.a_pass('division') }}
