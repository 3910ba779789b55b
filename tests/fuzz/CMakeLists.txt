add_executable(fuzz_inputs fuzz_inputs.cpp)
target_link_libraries(fuzz_inputs PRIVATE commission desk_socket link)
target_link_options(fuzz_inputs PRIVATE -fsanitize=fuzzer)
