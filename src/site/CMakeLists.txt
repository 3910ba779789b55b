add_layer(site
    SOURCES gensetfile.cpp historysettings.cpp logfilter.cpp publishsettings.cpp sitefile.cpp
        sitelock.cpp sitesettings.cpp
    USES access genset link_config)
target_sources(site PRIVATE servicesite.cpp)
