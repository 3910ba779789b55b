add_executable(gensetctl
    arguments.cpp console.cpp following.cpp login.cpp main.cpp runaccount.cpp runalarms.cpp
    runcheck.cpp runcommand.cpp rundiagnose.cpp runexport.cpp runjournal.cpp runmonitor.cpp
    runnotify.cpp runprofile.cpp
    runread.cpp runrecord.cpp runregisters.cpp runscan.cpp runserve.cpp runservice.cpp
    runsimulate.cpp runtag.cpp runwatch.cpp selection.cpp servicemanager.cpp sitemove.cpp
    toolsupport.cpp workplace.cpp)
target_link_libraries(gensetctl PRIVATE commission desk_socket sim Qt6::Network)
use_shared_headers(gensetctl core_headers)
