add_qt_test(sitefile USES site)
