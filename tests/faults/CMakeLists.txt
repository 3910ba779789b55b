add_qt_test(faults USES sim site)
set_tests_properties(faults PROPERTIES TIMEOUT 900)
add_qt_test(scheduler USES poll)
