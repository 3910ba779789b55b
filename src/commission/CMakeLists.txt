add_layer(commission
    SOURCES capture.cpp commissioningrecord.cpp family.cpp inspector.cpp iochecklist.cpp
        linecheck.cpp prober.cpp readingcheck.cpp replay.cpp scan.cpp searchplan.cpp
        supportbundle.cpp trafficdecoder.cpp trafficlog.cpp
    USES history paper site)
