add_qt_test(window USES window)
add_qt_test(controlroom USES window)
if(NOT GENSETDESK_LINUX_TESTS)
    return()
endif()

add_test(NAME windowwithoutpty COMMAND tst_window)
set_tests_properties(windowwithoutpty PROPERTIES
    ENVIRONMENT "${environment};GENSETDESK_NO_PTY=1" TIMEOUT 600)
# They share a folder of new sites.
set_tests_properties(window windowwithoutpty PROPERTIES RESOURCE_LOCK window)

add_qt_test(historypages USES window)
add_qt_test(recordpages USES window)
add_qt_test(gallery USES window)
add_qt_test(commissioning CONSOLE USES window)
add_dependencies(tst_commissioning gensetdesk)
add_qt_test(wizard USES window Qt6::Network Qt6::SerialPort)
set_tests_properties(wizard PROPERTIES RESOURCE_LOCK window)
add_qt_test(alerts USES window Qt6::DBus)
if(GENSETDESK_MQTT AND GENSETDESK_POSTGRES)
    add_qt_test(following CONSOLE USES window Qt6::Network)
endif()

add_executable(screenshots screenshots.cpp)
set_target_properties(screenshots PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
target_link_libraries(screenshots PRIVATE fixtures window Qt6::Test)
