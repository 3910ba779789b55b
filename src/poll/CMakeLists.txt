add_layer(poll
    SOURCES controllerpoll.cpp linkpoller.cpp mapsearch.cpp pollplan.cpp polltask.cpp readjob.cpp
        scheduler.cpp statistics.cpp
    USES link_config profile
    USES_PRIVATELY link)
