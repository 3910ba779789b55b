add_layer(site
    SOURCES gensetfile.cpp historysettings.cpp logfilter.cpp publishsettings.cpp recipient.cpp
        serviceentry.cpp servicesite.cpp sitefile.cpp sitelock.cpp sitesettings.cpp upkeepkeys.cpp
    USES access genset link_config)
