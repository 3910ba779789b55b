add_layer(host
    SOURCES changewatch.cpp fieldlog.cpp host.cpp recorder.cpp
    USES history outlets station upkeep)
