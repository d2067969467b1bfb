{{ abcd.a_pass('major_category') }}
