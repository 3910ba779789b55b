find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

add_library(fixtures INTERFACE)
target_include_directories(fixtures INTERFACE fixtures)

# No test reaches the desktop's screen, loudspeaker, notifications or power settings, or the
# user's profiles.
set(environment QT_QPA_PLATFORM=offscreen LC_ALL=C.UTF-8 LANGUAGE=en QTEST_FUNCTION_TIMEOUT=900000
    XDG_DATA_HOME=${PROJECT_BINARY_DIR}/tests/home
    no_proxy=127.0.0.1,localhost PULSE_SERVER=unix:/nonexistent DBUS_SESSION_BUS_ADDRESS=unix:path=/nonexistent
    DBUS_SYSTEM_BUS_ADDRESS=unix:path=/nonexistent
    ASAN_OPTIONS=allow_addr2line=1
    LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/leaks.supp:print_suppressions=0)

# Optimising a test takes longer than it saves.
set(unoptimised $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)

set(test_headers <QProcess> <QTemporaryDir> ${PROJECT_SOURCE_DIR}/src/sim/simulator.h
    ${PROJECT_SOURCE_DIR}/src/station/station.h)
add_shared_headers(console_headers USES sim station OPTIONS ${unoptimised} HEADERS ${test_headers})
if(GENSETDESK_WINDOW)
    add_shared_headers(window_headers USES window desk_local OPTIONS ${unoptimised}
        HEADERS ${test_headers} <QApplication> <QComboBox> <QLabel> <QLineEdit> <QMessageBox>
            <QPushButton> <QSpinBox> <QTableWidget> ${PROJECT_SOURCE_DIR}/src/desk/local/localdesk.h
            ${PROJECT_SOURCE_DIR}/ui/shell/mainwindow.h ${PROJECT_SOURCE_DIR}/ui/sitedocument.h)
endif()

# A test from tst_<name>.cpp in the current folder. CONSOLE gives it the path of gensetctl.
# OPTIMISED is for one that spends its time in its own code, and EARLY for one that takes minutes.
function(add_qt_test name)
    cmake_parse_arguments(PARSE_ARGV 1 test "CONSOLE;EARLY;OPTIMISED" "" "USES")
    # What is simulated is read by a station, and a test of the window may look behind its desk.
    if("sim" IN_LIST test_USES)
        list(APPEND test_USES station)
    endif()
    if("window" IN_LIST test_USES)
        list(APPEND test_USES desk_local)
    endif()
    add_executable(tst_${name} tst_${name}.cpp)
    set_target_properties(tst_${name} PROPERTIES
        UNITY_BUILD OFF AUTOMOC OFF RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    # AUTOMOC would add two steps and an empty translation unit to each.
    qt_generate_moc(tst_${name}.cpp ${CMAKE_CURRENT_BINARY_DIR}/tst_${name}.moc TARGET tst_${name})
    target_sources(tst_${name} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/tst_${name}.moc)
    target_include_directories(tst_${name} SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(tst_${name} PRIVATE fixtures Qt6::Test ${test_USES})
    if(NOT test_OPTIMISED)
        target_compile_options(tst_${name} PRIVATE ${unoptimised})
        if("window" IN_LIST test_USES)
            use_shared_headers(tst_${name} window_headers)
        elseif(test_USES MATCHES "station|virtual_line")
            use_shared_headers(tst_${name} console_headers)
        endif()
    endif()
    if(test_CONSOLE)
        target_compile_definitions(tst_${name} PRIVATE GENSETCTL="$<TARGET_FILE:gensetctl>")
        add_dependencies(tst_${name} gensetctl)
    endif()
    add_test(NAME ${name} COMMAND tst_${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 1200 ENVIRONMENT "${environment}")
    if(test_EARLY)
        set_tests_properties(${name} PROPERTIES COST 1000)
    endif()
endfunction()

set(folders profile poll genset alarm site files history upkeep messages sim virtual)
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
