add_layer(publish
    SOURCES homeassistant.cpp outlets.cpp publisher.cpp retainedtopics.cpp
    USES central history mqtt)
