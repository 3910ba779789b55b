add_executable(gensetctl
    arguments.cpp console.cpp main.cpp runcommand.cpp runread.cpp runsimulate.cpp runwatch.cpp
    selection.cpp)
target_link_libraries(gensetctl PRIVATE sim site)
