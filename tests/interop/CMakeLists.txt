add_qt_test(interop CONSOLE USES Qt6::Network)
target_compile_definitions(tst_interop PRIVATE PEERS="${CMAKE_CURRENT_SOURCE_DIR}")
