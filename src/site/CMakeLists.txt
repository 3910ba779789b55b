add_layer(site
    SOURCES accounts.cpp feed.cpp feedmessage.cpp followedgenset.cpp gensetfile.cpp
        historysettings.cpp linkrunner.cpp password.cpp publishsettings.cpp remoteclock.cpp
        session.cpp sitedescription.cpp siteeditor.cpp sitefile.cpp sitelock.cpp sitesettings.cpp
        sitestate.cpp sleepguard.cpp station.cpp wakelock.cpp
    USES alarm genset link_config mqtt
    USES_PRIVATELY Qt6::Network)
if(UNIX AND NOT APPLE)
    find_package(Qt6 6.4 REQUIRED COMPONENTS DBus)
    target_link_libraries(site PRIVATE Qt6::DBus)
endif()
