enable_language(RC)
foreach(program ${programs})
    configure_file(program.rc.in ${program}.rc @ONLY)
    target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${program}.rc)
    # The resource script brings the manifest.
    target_link_options(${program} PRIVATE $<$<CXX_COMPILER_ID:MSVC>:/MANIFEST:NO>)
endforeach()

install(FILES qt.conf DESTINATION .)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION . RENAME LICENSE.txt)
if(GENSETDESK_LIBRARIES)
    file(GLOB libraries ${GENSETDESK_LIBRARIES}/bin/*.dll)
    install(FILES ${libraries} DESTINATION .)
endif()
set(CMAKE_INSTALL_SYSTEM_RUNTIME_DESTINATION .)
include(InstallRequiredSystemLibraries)

# Each named module brings its plugins: canbus, sqldrivers, multimedia and the SVG formats.
# A Qt for cross-compiling has no windeployqt, and its files then have to be added by hand.
if(TARGET Qt6::windeployqt)
    install(CODE "
        file(GLOB programs \"\${CMAKE_INSTALL_PREFIX}/genset*.exe\")
        execute_process(COMMAND \"$<TARGET_FILE:Qt6::windeployqt>\" --release --no-compiler-runtime
            --no-opengl-sw --translations zh_CN --serialbus --sql --multimedia --svg \${programs}
            COMMAND_ERROR_IS_FATAL ANY)")
endif()

set(payload ${PROJECT_BINARY_DIR}/payload/GensetDesk)
add_custom_target(windows_packages
    COMMAND ${CMAKE_COMMAND} -E rm -rf ${payload}
    COMMAND ${CMAKE_COMMAND} --install ${PROJECT_BINARY_DIR} --prefix ${payload}
    COMMAND ${CMAKE_COMMAND} -DPAYLOAD=${payload} -DCOMPILER=${CMAKE_CXX_COMPILER_ID}
        -P ${CMAKE_CURRENT_SOURCE_DIR}/checkpayload.cmake
    COMMAND ${CMAKE_COMMAND} -DPAYLOAD=${payload} -DVERSION=${PROJECT_VERSION}
        -DOUTPUT=${PROJECT_BINARY_DIR}/gensetdesk-${PROJECT_VERSION}-windows
        -P ${CMAKE_CURRENT_SOURCE_DIR}/package.cmake
    DEPENDS ${programs} VERBATIM)
