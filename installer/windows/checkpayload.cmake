# Stops a release that lacks what is loaded at run time, which includes any placeholder.
cmake_minimum_required(VERSION 3.25)
if(COMPILER STREQUAL "MSVC")
    set(runtime vcruntime140.dll msvcp140.dll)
else()
    set(runtime libstdc++-6.dll)
endif()
foreach(pattern gensetdesk.exe gensetctl.exe Qt6Core.dll ${runtime} platforms/qwindows.dll
        canbus/qtpeakcanbus.dll canbus/qtvirtualcanbus.dll sqldrivers/qsqlite.dll
        multimedia/*mediaplugin.dll imageformats/qsvg.dll iconengines/qsvgicon.dll
        translations/qt*_zh_CN.qm *mosquitto.dll sqldrivers/qsqlpsql.dll libpq.dll libcurl*.dll)
    file(GLOB found "${PAYLOAD}/${pattern}")
    if(NOT found)
        message(FATAL_ERROR "The Windows package lacks ${pattern}")
    endif()
endforeach()
