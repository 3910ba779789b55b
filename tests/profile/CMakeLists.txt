add_qt_test(vendortables USES profile)
add_qt_test(secondhand USES follow)
target_compile_definitions(tst_secondhand PRIVATE DOCS="${PROJECT_SOURCE_DIR}/docs")
if(GENSETDESK_LINUX_TESTS)
    add_qt_test(userprofiles CONSOLE USES sim)
    target_compile_definitions(tst_userprofiles PRIVATE
        EXAMPLES="${PROJECT_SOURCE_DIR}/docs/examples")
endif()
