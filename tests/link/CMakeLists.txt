add_qt_test(frames USES link sim)
add_qt_test(addresses CONSOLE USES sim Qt6::Network)

# Qt's peakcan plugin asks for its driver by name, and finds this one already loaded.
add_library(pcanbasic SHARED pcanbasic.cpp)
target_link_libraries(pcanbasic PRIVATE Qt6::Core)
add_qt_test(can CONSOLE USES commission link sim pcanbasic)
