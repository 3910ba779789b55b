add_layer(follow
    SOURCES feed.cpp feedmessage.cpp followedgenset.cpp remoteclock.cpp sitedescription.cpp
        standinprofile.cpp
    USES mqtt site)
