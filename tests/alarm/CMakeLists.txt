add_qt_test(alarms USES alarm)
add_qt_test(linkfailure USES alarm)
add_qt_test(readiness USES alarm)
