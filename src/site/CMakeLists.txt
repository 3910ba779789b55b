add_layer(site
    SOURCES accounts.cpp gensetfile.cpp historysettings.cpp linkrunner.cpp password.cpp session.cpp
        siteeditor.cpp sitefile.cpp sitelock.cpp sitesettings.cpp sitestate.cpp station.cpp
    USES alarm genset link_config
    USES_PRIVATELY Qt6::Network)
