{{ abcd.a_pass('subcategory') }}
