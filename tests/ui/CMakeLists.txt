add_qt_test(window USES window Qt6::Charts)
