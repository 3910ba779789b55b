add_qt_test(commands USES sim)
add_qt_test(situation USES sim)
