add_layer(history
    SOURCES aggregate.cpp csv.cpp database.cpp episode.cpp episodetracker.cpp
        eventlog.cpp eventwords.cpp exports.cpp fuelmeter.cpp historyfiles.cpp historyservice.cpp
        historywriter.cpp journal.cpp loadtest.cpp packing.cpp retention.cpp roster.cpp
        runfacts.cpp sampler.cpp samplereader.cpp schema.cpp segment.cpp serviceexport.cpp
    USES site Qt6::Sql)
