add_layer(commission
    SOURCES capture.cpp commissioningrecord.cpp family.cpp finding.cpp inspector.cpp iochecklist.cpp
        linecheck.cpp linesample.cpp prober.cpp readingcheck.cpp replay.cpp scan.cpp searchplan.cpp
        settingscheck.cpp supportbundle.cpp trafficdecoder.cpp trafficlog.cpp
    USES desk history report)
