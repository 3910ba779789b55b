add_layer(genset
    SOURCES commander.cpp commandrules.cpp genset.cpp gensetsettings.cpp snapshot.cpp state.cpp
    USES poll profile)
