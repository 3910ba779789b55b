add_layer(profile
    SOURCES catalogue.cpp commandspec.cpp decode.cpp point.cpp pointlist.cpp pointloader.cpp
        profile.cpp profileloader.cpp source.cpp
    USES support)

file(GLOB_RECURSE profiles CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/profiles/*.json)
qt_add_resources(profile profiles PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${profiles})
