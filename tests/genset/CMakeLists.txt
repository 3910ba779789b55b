add_qt_test(commands USES sim)
