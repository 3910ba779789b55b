cmake_minimum_required(VERSION 3.25)
project(GensetDesk VERSION 0.2.0 LANGUAGES CXX)
# The packages carry the version's date, and not the day that they were built.
set(GENSETDESK_DATE 2026-12-20)

option(GENSETDESK_WERROR "Treat compiler warnings as errors" OFF)
option(GENSETDESK_WINDOW "Build the window as well as the console" ON)
option(GENSETDESK_MQTT "Publish and follow over MQTT (needs libmosquitto)" ON)
option(GENSETDESK_POSTGRES "Forward history to PostgreSQL (loads Qt's QPSQL driver)" ON)
option(GENSETDESK_LINUX_TESTS "Build the tests that need pseudo-terminals or Linux tools" ${LINUX})
option(GENSETDESK_BENCH "Build the benchmark (needs libmodbus)" OFF)
option(GENSETDESK_FUZZ "Build the libFuzzer target (needs Clang)" OFF)

set(GENSETDESK_LIBRARIES "" CACHE PATH "On Windows, where libcurl, libmosquitto and libpq are installed")
list(APPEND CMAKE_PREFIX_PATH ${GENSETDESK_LIBRARIES})

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_AUTOMOC ON)
# Or the checks that only need moc to have run would compile every layer.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
# Or moc would spend most of its time reading the standard library.
list(FILTER CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES EXCLUDE REGEX "/c[+][+]/")

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Concurrent Network SerialPort SerialBus Sql
    LinguistTools)
include(cmake/Layers.cmake)

add_subdirectory(src)
if(GENSETDESK_WINDOW)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Multimedia)
    add_subdirectory(ui)
endif()

check_layers(gensetctl gensetdesk)

add_subdirectory(installer)

include(CTest)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
