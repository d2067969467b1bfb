{{ abcd.a_pass('brand') }}
