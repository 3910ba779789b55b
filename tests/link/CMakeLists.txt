add_qt_test(frames USES link sim)
