add_layer(desk_local
    SOURCES localdesk.cpp
    USES desk host)
