add_layer(desk_socket
    SOURCES deskreporter.cpp deskserver.cpp deskservice.cpp gensetmessage.cpp linkmessage.cpp
        protocol.cpp remotealarms.cpp remotedesk.cpp remotelink.cpp sitemessage.cpp sitereplica.cpp
        stationconnection.cpp toolservice.cpp
    USES desk_local Qt6::Network)
