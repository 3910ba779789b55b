add_layer(publish
    SOURCES homeassistant.cpp outlets.cpp publisher.cpp
    USES central history mqtt)
