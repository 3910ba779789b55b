add_qt_test(faults EARLY USES sim)
set_tests_properties(faults PROPERTIES TIMEOUT 900)

find_file(FAKETIME_LIBRARY libfaketimeMT.so.1
    PATHS /usr/lib/${CMAKE_LIBRARY_ARCHITECTURE}/faketime /usr/lib64/faketime)
add_qt_test(consolefaults CONSOLE USES sim)
target_compile_definitions(tst_consolefaults PRIVATE FAKETIME_LIBRARY="${FAKETIME_LIBRARY}")
add_qt_test(wrongmodel CONSOLE USES sim)
add_qt_test(gateways CONSOLE USES sim Qt6::Network)
