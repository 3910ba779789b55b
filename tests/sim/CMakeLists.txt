add_qt_test(machine USES sim)
