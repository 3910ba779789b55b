add_executable(gensetctl
    arguments.cpp console.cpp login.cpp main.cpp runaccount.cpp runcommand.cpp runread.cpp
    runsimulate.cpp runtag.cpp runwatch.cpp selection.cpp)
target_link_libraries(gensetctl PRIVATE sim site)
