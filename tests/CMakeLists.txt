find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

add_library(fixtures INTERFACE)
target_include_directories(fixtures INTERFACE fixtures)

# No test reaches the desktop's screen, loudspeaker, notifications or power settings, or the
# user's profiles.
set(environment QT_QPA_PLATFORM=offscreen LC_ALL=C.UTF-8 LANGUAGE=en
    XDG_DATA_HOME=${PROJECT_BINARY_DIR}/tests/home
    PULSE_SERVER=unix:/nonexistent DBUS_SESSION_BUS_ADDRESS=unix:path=/nonexistent
    DBUS_SYSTEM_BUS_ADDRESS=unix:path=/nonexistent
    LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/leaks.supp:print_suppressions=0)

# A test from tst_<name>.cpp in the current folder. CONSOLE gives it the path of gensetctl.
function(add_qt_test name)
    cmake_parse_arguments(PARSE_ARGV 1 test "CONSOLE" "" "USES")
    add_executable(tst_${name} tst_${name}.cpp)
    set_target_properties(tst_${name} PROPERTIES
        UNITY_BUILD OFF RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    target_link_libraries(tst_${name} PRIVATE fixtures Qt6::Test ${test_USES})
    # Optimising a test takes longer than it saves.
    target_compile_options(tst_${name} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
    if(test_CONSOLE)
        target_compile_definitions(tst_${name} PRIVATE GENSETCTL="$<TARGET_FILE:gensetctl>")
        add_dependencies(tst_${name} gensetctl)
    endif()
    add_test(NAME ${name} COMMAND tst_${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 600 ENVIRONMENT "${environment}")
endfunction()

set(folders profile poll genset alarm site files history sim virtual)
if(GENSETDESK_LINUX_TESTS)
    list(APPEND folders link commission faults interop)
    if(GENSETDESK_MQTT AND GENSETDESK_POSTGRES)
        list(APPEND folders publish)
    endif()
endif()
foreach(folder ${folders})
    add_subdirectory(${folder})
endforeach()
if(GENSETDESK_WINDOW)
    add_subdirectory(ui)
    if(GENSETDESK_LINUX_TESTS)
        add_test(NAME translations COMMAND ${PROJECT_SOURCE_DIR}/dev translate --check)
    endif()
endif()
if(GENSETDESK_BENCH)
    add_subdirectory(bench)
endif()
if(GENSETDESK_FUZZ)
    add_subdirectory(fuzz)
endif()
