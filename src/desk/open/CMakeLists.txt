add_layer(desk_open
    SOURCES desks.cpp
    USES commission desk
    USES_PRIVATELY desk_socket)
