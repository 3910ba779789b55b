find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

# A test from tst_<name>.cpp in the current folder.
function(add_qt_test name)
    cmake_parse_arguments(PARSE_ARGV 1 test "" "" "USES")
    add_executable(tst_${name} tst_${name}.cpp)
    set_target_properties(tst_${name} PROPERTIES
        UNITY_BUILD OFF RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    target_link_libraries(tst_${name} PRIVATE Qt6::Test ${test_USES})
    add_test(NAME ${name} COMMAND tst_${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 300
        ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;LANGUAGE=en")
endfunction()

foreach(folder profile link poll genset site sim faults interop)
    add_subdirectory(${folder})
endforeach()
if(GENSETDESK_WINDOW)
    add_subdirectory(ui)
endif()
if(GENSETDESK_BENCH)
    add_subdirectory(bench)
endif()
if(GENSETDESK_FUZZ)
    add_subdirectory(fuzz)
endif()
