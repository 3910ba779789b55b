add_layer(site
    SOURCES linkrunner.cpp sitefile.cpp sitesettings.cpp station.cpp
    USES genset link_config)
