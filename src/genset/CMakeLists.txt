add_layer(genset
    SOURCES alarmtext.cpp commander.cpp commandrules.cpp doubts.cpp enginefaults.cpp genset.cpp
        gensetsettings.cpp limit.cpp snapshot.cpp state.cpp units.cpp
    USES poll profile)
