add_layer(access
    SOURCES accounts.cpp password.cpp session.cpp sitestate.cpp
    USES alarm
    USES_PRIVATELY Qt6::Network)
