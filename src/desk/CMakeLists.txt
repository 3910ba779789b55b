add_layer(desk
    SOURCES desk.cpp
    USES site)

add_subdirectory(local)
add_subdirectory(socket)
add_subdirectory(open)
