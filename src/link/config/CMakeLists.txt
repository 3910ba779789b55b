# What the window may know about links: their settings and the adapters present, but no bus class.
add_layer(link_config
    SOURCES adapters.cpp brokersettings.cpp linkkind.cpp linksettings.cpp
    USES support
    USES_PRIVATELY Qt6::SerialBus Qt6::SerialPort)
