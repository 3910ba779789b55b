add_qt_test(pollplan USES poll)
