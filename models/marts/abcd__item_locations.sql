{{ abcd.current_classes(is_local=true) }}
