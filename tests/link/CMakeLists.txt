add_qt_test(frames USES link sim)
add_qt_test(addresses CONSOLE USES sim Qt6::Network)
