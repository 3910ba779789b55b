add_layer(genset
    SOURCES alarmsight.cpp alarmtext.cpp bands.cpp commander.cpp commandrules.cpp
        commandstatus.cpp doubts.cpp enginefaults.cpp fueloutlook.cpp genset.cpp
        gensetsettings.cpp headline.cpp limit.cpp mapfit.cpp openlink.cpp priority.cpp
        readiness.cpp refusal.cpp situation.cpp snapshot.cpp state.cpp units.cpp upkeepfacts.cpp
        valuemark.cpp voltage.cpp
    USES poll profile)
