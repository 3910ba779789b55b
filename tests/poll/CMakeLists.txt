add_qt_test(scheduler USES poll)
add_qt_test(pollplan USES poll)
set_tests_properties(scheduler PROPERTIES LABELS long)
