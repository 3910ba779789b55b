add_executable(fuzz_inputs fuzz_inputs.cpp)
target_link_libraries(fuzz_inputs PRIVATE commission desk_socket link)
use_shared_headers(fuzz_inputs core_headers)
target_link_options(fuzz_inputs PRIVATE -fsanitize=fuzzer)
