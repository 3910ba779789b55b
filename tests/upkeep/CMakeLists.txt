add_qt_test(upkeep CONSOLE USES desk_local sim)
target_compile_definitions(tst_upkeep PRIVATE OLD_HISTORY="${PROJECT_SOURCE_DIR}/tests/history/history-v1.sqlite")
