add_executable(gensetctl
    actionlog.cpp arguments.cpp console.cpp following.cpp login.cpp main.cpp runaccount.cpp runcheck.cpp
    runcommand.cpp rundiagnose.cpp runexport.cpp runmonitor.cpp runprofile.cpp runread.cpp
    runrecord.cpp runregisters.cpp runscan.cpp runserve.cpp runsimulate.cpp runtag.cpp runwatch.cpp
    selection.cpp toolsupport.cpp)
target_link_libraries(gensetctl PRIVATE commission host sim)
target_sources(gensetctl PRIVATE runservice.cpp servicemanager.cpp sitemove.cpp)
target_link_libraries(gensetctl PRIVATE Qt6::Network)
