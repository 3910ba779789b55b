find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

add_library(fixtures INTERFACE)
target_include_directories(fixtures INTERFACE fixtures)

# No test reaches the desktop's screen, loudspeaker, notifications or power settings, or the
# user's profiles.
set(environment QT_QPA_PLATFORM=offscreen LC_ALL=C.UTF-8 LANGUAGE=en QTEST_FUNCTION_TIMEOUT=900000
    XDG_DATA_HOME=${PROJECT_BINARY_DIR}/tests/home
    PULSE_SERVER=unix:/nonexistent DBUS_SESSION_BUS_ADDRESS=unix:path=/nonexistent
    DBUS_SYSTEM_BUS_ADDRESS=unix:path=/nonexistent
    LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/leaks.supp:print_suppressions=0)

# Optimising a test takes longer than it saves.
set(unoptimised $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)

# Two thirds of a test's time to compile go on these headers. GCC lets targets with different
# definitions share them precompiled.
function(add_shared_headers name layers)
    file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
    add_library(${name} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    set_target_properties(${name} PROPERTIES UNITY_BUILD OFF AUTOMOC OFF)
    target_link_libraries(${name} PRIVATE ${layers})
    target_compile_options(${name} PRIVATE ${unoptimised})
    target_precompile_headers(${name} PRIVATE <QDir> <QJsonArray> <QJsonDocument> <QProcess>
        <QRegularExpression> <QTemporaryDir> ${PROJECT_SOURCE_DIR}/src/sim/simulator.h
        ${PROJECT_SOURCE_DIR}/src/station/station.h ${ARGN})
endfunction()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
    add_shared_headers(console_headers "sim;station")
    if(GENSETDESK_WINDOW)
        add_shared_headers(window_headers "window;desk_local" <QApplication> <QComboBox> <QLabel>
            <QLineEdit> <QMessageBox> <QPushButton> <QSpinBox> <QTableWidget>
            ${PROJECT_SOURCE_DIR}/src/desk/local/localdesk.h
            ${PROJECT_SOURCE_DIR}/ui/shell/mainwindow.h ${PROJECT_SOURCE_DIR}/ui/sitedocument.h)
    endif()
endif()

# A test from tst_<name>.cpp in the current folder. CONSOLE gives it the path of gensetctl.
# OPTIMISED is for one that spends its time in its own code.
function(add_qt_test name)
    cmake_parse_arguments(PARSE_ARGV 1 test "CONSOLE;OPTIMISED" "" "USES")
    # What is simulated is read by a station, and a test of the window may look behind its desk.
    if("sim" IN_LIST test_USES)
        list(APPEND test_USES station)
    endif()
    if("window" IN_LIST test_USES)
        list(APPEND test_USES desk_local)
    endif()
    add_executable(tst_${name} tst_${name}.cpp)
    set_target_properties(tst_${name} PROPERTIES
        UNITY_BUILD OFF RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    target_link_libraries(tst_${name} PRIVATE fixtures Qt6::Test ${test_USES})
    if(NOT test_OPTIMISED)
        target_compile_options(tst_${name} PRIVATE ${unoptimised})
        if(TARGET window_headers AND "window" IN_LIST test_USES)
            target_precompile_headers(tst_${name} REUSE_FROM window_headers)
        elseif(TARGET console_headers AND test_USES MATCHES "station|virtual_line")
            target_precompile_headers(tst_${name} REUSE_FROM console_headers)
        endif()
    endif()
    if(test_CONSOLE)
        target_compile_definitions(tst_${name} PRIVATE GENSETCTL="$<TARGET_FILE:gensetctl>")
        add_dependencies(tst_${name} gensetctl)
    endif()
    add_test(NAME ${name} COMMAND tst_${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 1200 ENVIRONMENT "${environment}")
endfunction()

set(folders profile poll genset alarm site files history sim virtual)
if(GENSETDESK_LINUX_TESTS)
    list(APPEND folders link commission desk faults interop)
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
