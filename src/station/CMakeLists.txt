add_layer(station
    SOURCES linkrunner.cpp siteeditor.cpp sleepguard.cpp station.cpp
    USES follow site)
