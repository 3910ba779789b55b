add_layer(support
    SOURCES accesslist.cpp clock.cpp filelock.cpp jsonfile.cpp jsonreader.cpp language.cpp
        logfile.cpp logging.cpp outputqueue.cpp paths.cpp peerunix.cpp peerwindows.cpp phrase.cpp
        safefile.cpp sharedfile.cpp systemfilesunix.cpp systemfileswindows.cpp
        systemserviceunix.cpp systemservicewindows.cpp systemunix.cpp systemwindows.cpp
        timetext.cpp typedjson.cpp typedjsonwriter.cpp wakelock.cpp
    USES Qt6::Core Qt6::Concurrent)
target_compile_definitions(support PUBLIC GENSETDESK_VERSION="${PROJECT_VERSION}")
if(UNIX AND NOT APPLE)
    find_package(Qt6 6.4 REQUIRED COMPONENTS DBus)
    target_link_libraries(support PRIVATE Qt6::DBus)
endif()

qt_add_lrelease(support
    TS_FILES ${PROJECT_SOURCE_DIR}/translations/gensetdesk_zh_CN.ts
    QM_FILES_OUTPUT_VARIABLE catalogues
    OPTIONS -silent)
qt_add_resources(support translations
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
