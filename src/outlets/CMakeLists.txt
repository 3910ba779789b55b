add_subdirectory(mqtt)
add_subdirectory(postgres)

add_layer(outlets
    SOURCES mqttoutlet.cpp outlet.cpp outlets.cpp postgresoutlet.cpp
    USES outlets_mqtt outlets_postgres)
