add_qt_test(alarms USES alarm)
