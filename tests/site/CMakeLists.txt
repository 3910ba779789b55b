add_qt_test(sitefile USES site)
add_qt_test(accounts CONSOLE USES sim)
