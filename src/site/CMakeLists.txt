add_layer(site
    SOURCES gensetfile.cpp historysettings.cpp logfilter.cpp publishsettings.cpp servicesite.cpp
        sitefile.cpp sitelock.cpp sitesettings.cpp
    USES access genset link_config)
