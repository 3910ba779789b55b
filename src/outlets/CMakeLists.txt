add_subdirectory(messages)
add_subdirectory(mqtt)
add_subdirectory(postgres)

add_layer(outlets
    SOURCES messageoutlet.h mqttoutlet.cpp outlet.cpp outlets.cpp postgresoutlet.cpp
    USES outlets_messages outlets_mqtt outlets_postgres)
