add_layer(upkeep
    SOURCES fuelwatch.cpp hourmeter.cpp runmemory.cpp upkeep.cpp upkeepfile.cpp
    USES history station)
