# What passes over a link, with no device in it, for the layers that may not reach one.
add_layer(link_frames
    SOURCES modbusframe.cpp owedreplies.cpp pace.cpp pacelearner.cpp replyfinder.cpp
    USES link_config)
