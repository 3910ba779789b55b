add_executable(gensetctl
    actionlog.cpp arguments.cpp console.cpp login.cpp main.cpp runaccount.cpp runcommand.cpp
    runexport.cpp runread.cpp runserve.cpp runsimulate.cpp runtag.cpp runwatch.cpp selection.cpp)
target_link_libraries(gensetctl PRIVATE history sim site)
