add_subdirectory(config)
add_subdirectory(frames)

add_layer(link
    SOURCES canlink.cpp gatewaysocket.cpp hangup.cpp link.cpp linkfactory.cpp modbuslink.cpp
        portlock.cpp rtulink.cpp serialadapter.cpp slcandevice.cpp slcanparser.cpp
        socketlink.cpp
    USES link_frames Qt6::Network Qt6::SerialBus Qt6::SerialPort
    USES_PRIVATELY $<$<PLATFORM_ID:Windows>:ws2_32>)
# Qt's inline QModbusPdu accessors load an exception's function code, which is outside its enum.
target_compile_options(link PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-sanitize=enum>)
