add_qt_test(tools CONSOLE EARLY USES commission sim)
add_qt_test(traffic CONSOLE USES commission sim)
add_qt_test(search USES commission station Qt6::Network)
add_qt_test(linecheck CONSOLE USES sim Qt6::Network)
