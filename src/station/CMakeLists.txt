add_layer(station
    SOURCES linkrunner.cpp siteeditor.cpp sleepguard.cpp station.cpp wakelock.cpp
    USES follow site)
if(UNIX AND NOT APPLE)
    find_package(Qt6 6.4 REQUIRED COMPONENTS DBus)
    target_link_libraries(station PRIVATE Qt6::DBus)
endif()
