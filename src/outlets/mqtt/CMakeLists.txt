add_layer(outlets_mqtt
    SOURCES homeassistant.cpp publisher.cpp retainedtopics.cpp
    USES history mqtt station)
