add_layer(host
    SOURCES fieldlog.cpp host.cpp
    USES history outlets station)
