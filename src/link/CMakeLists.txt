add_subdirectory(config)

add_layer(link
    SOURCES canlink.cpp link.cpp linkfactory.cpp modbuslink.cpp rtulink.cpp serialadapter.cpp
        slcandevice.cpp slcanparser.cpp tcplink.cpp
    USES link_config Qt6::Network Qt6::SerialBus Qt6::SerialPort
    USES_PRIVATELY $<$<PLATFORM_ID:Windows>:ws2_32>)
