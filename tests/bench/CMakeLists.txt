find_package(PkgConfig REQUIRED)
pkg_check_modules(modbus REQUIRED IMPORTED_TARGET libmodbus)

add_executable(bench_polling bench_polling.cpp)
target_link_libraries(bench_polling PRIVATE sim site PkgConfig::modbus)
target_compile_definitions(bench_polling PRIVATE GENSETCTL="$<TARGET_FILE:gensetctl>")
add_dependencies(bench_polling gensetctl)
