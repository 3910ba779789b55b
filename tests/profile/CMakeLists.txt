add_qt_test(vendortables USES profile)
