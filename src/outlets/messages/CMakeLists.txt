find_package(CURL REQUIRED)
add_layer(outlets_messages
    SOURCES composer.cpp courier.cpp mail.cpp messenger.cpp outbox.cpp sendpace.cpp
        services.cpp transfer.cpp
    USES station
    USES_PRIVATELY CURL::libcurl Qt6::Network)
