add_layer(host
    SOURCES host.cpp
    USES history outlets station)
