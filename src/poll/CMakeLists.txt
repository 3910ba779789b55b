add_layer(poll
    SOURCES controllerpoll.cpp fetch.cpp linkpoller.cpp mapsearch.cpp pollplan.cpp polltask.cpp probeport.cpp
        readjob.cpp scheduler.cpp statistics.cpp zerocheck.cpp
    USES link_frames profile
    USES_PRIVATELY link)
