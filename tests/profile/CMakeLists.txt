add_qt_test(vendortables USES profile)
if(GENSETDESK_LINUX_TESTS)
    add_qt_test(userprofiles CONSOLE USES sim)
    target_compile_definitions(tst_userprofiles PRIVATE
        EXAMPLE="${PROJECT_SOURCE_DIR}/docs/examples/pump-panel.json")
endif()
