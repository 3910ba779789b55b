add_qt_test(interop USES Qt6::Network)
target_compile_definitions(tst_interop PRIVATE
    GENSETCTL="$<TARGET_FILE:gensetctl>" PEERS="${CMAKE_CURRENT_SOURCE_DIR}")
add_dependencies(tst_interop gensetctl)
