add_layer(sim
    SOURCES canline.cpp demo.cpp fault.cpp machine.cpp machinereadings.cpp modbusline.cpp
        simcontroller.cpp simline.cpp simport.cpp simulator.cpp slcanadapter.cpp
        wire.cpp
    USES site
    USES_PRIVATELY link)
qt_add_resources(sim demo PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/demo-site.json)
