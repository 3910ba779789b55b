add_qt_test(scheduler USES poll)
add_qt_test(pollplan USES poll)
