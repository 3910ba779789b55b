add_qt_test(attached CONSOLE USES commission desk_socket sim)
add_qt_test(protocol USES desk_socket sim)
