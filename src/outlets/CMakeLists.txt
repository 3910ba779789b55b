add_subdirectory(mqtt)
add_subdirectory(postgres)

add_layer(outlets
    SOURCES outlets.cpp
    USES outlets_mqtt outlets_postgres)
