file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
list(REMOVE_ITEM sources main.cpp)
add_shared_headers(widget_headers USES Qt6::Widgets
    HEADERS <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QLabel> <QLineEdit> <QPainter>
        <QPushButton> <QScrollArea> <QSpinBox> <QTableView>)
add_layer(window
    HEADERS widget_headers
    SOURCES ${sources}
    USES commission desk_open follow outlets_postgres sim Qt6::Widgets
    USES_PRIVATELY Qt6::Network)
target_include_directories(window PUBLIC ${PROJECT_SOURCE_DIR})
qt_add_resources(window icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/icons/gensetdesk.svg
        ${PROJECT_SOURCE_DIR}/resources/icons/chevron.svg
        ${PROJECT_SOURCE_DIR}/resources/icons/clear.svg
        ${PROJECT_SOURCE_DIR}/resources/icons/tick.svg)
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
qt_add_resources(window manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR}
    FILES ${manual} ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/README.zh-CN.md
        ${PROJECT_SOURCE_DIR}/CONTRIBUTING.md ${PROJECT_SOURCE_DIR}/LICENSE)
if(UNIX AND NOT APPLE)
    find_package(Qt6 6.4 REQUIRED COMPONENTS DBus)
    target_link_libraries(window PRIVATE Qt6::DBus)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    find_library(PULSE_LIBRARY pulse REQUIRED)
    target_link_libraries(window PRIVATE ${PULSE_LIBRARY})
    # Not linked, but `./dev windows` compiles the other speaker with this build's flags.
    target_include_directories(window SYSTEM PRIVATE
        $<TARGET_PROPERTY:Qt6::Multimedia,INTERFACE_INCLUDE_DIRECTORIES>)
else()
    target_link_libraries(window PRIVATE Qt6::Multimedia)
endif()

add_executable(gensetdesk WIN32 main.cpp)
target_link_libraries(gensetdesk PRIVATE window)
use_shared_headers(gensetdesk widget_headers)
