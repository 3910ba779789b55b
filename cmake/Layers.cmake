if(MSVC)
    add_compile_options(/W4 /utf-8 /bigobj $<$<BOOL:${GENSETDESK_WERROR}>:/WX>)
else()
    # Designated initialisers leave members at their defaults on purpose.
    add_compile_options(-Wall -Wextra -Wno-missing-field-initializers
        $<$<BOOL:${GENSETDESK_WERROR}>:-Werror>)
endif()
add_compile_definitions(QT_NO_FOREACH QT_DISABLE_DEPRECATED_BEFORE=0x060400)
if(WIN32)
    add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN)
endif()

# Much of the time to compile goes on the same headers. GCC and Clang let targets with different
# definitions share them precompiled.
function(add_shared_headers name)
    cmake_parse_arguments(PARSE_ARGV 1 shared "" "" "HEADERS;USES;OPTIONS")
    if(MSVC OR CMAKE_DISABLE_PRECOMPILE_HEADERS)
        return()
    endif()
    file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
    add_library(${name} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    set_target_properties(${name} PROPERTIES UNITY_BUILD OFF AUTOMOC OFF)
    target_link_libraries(${name} PRIVATE ${shared_USES})
    target_compile_options(${name} PRIVATE ${shared_OPTIONS})
    target_precompile_headers(${name} PRIVATE <algorithm> <QCoreApplication> <QDateTime> <QDir>
        <QJsonArray> <QJsonDocument> <QJsonObject> <QRegularExpression> <QThread> <QTimer>
        ${shared_HEADERS})
endfunction()

function(use_shared_headers target name)
    if(TARGET ${name})
        target_precompile_headers(${target} REUSE_FROM ${name})
        # Clang 19 takes libstdc++ 12's use of its own old functions for ours.
        target_compile_options(${target} PRIVATE
            $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>)
    endif()
endfunction()

add_shared_headers(core_headers USES Qt6::Core)

# One layer of the program, which is the current folder. HEADERS names shared headers.
function(add_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 layer "" "HEADERS" "SOURCES;USES;USES_PRIVATELY")
    add_library(${name} STATIC ${layer_SOURCES})
    if(NOT layer_HEADERS)
        set(layer_HEADERS core_headers)
    endif()
    use_shared_headers(${name} ${layer_HEADERS})
    target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR}/src)
    target_link_libraries(${name} PUBLIC ${layer_USES} PRIVATE ${layer_USES_PRIVATELY})
    set_property(GLOBAL APPEND PROPERTY LAYERS ${name})
endfunction()

# A layer may include from the layers that it names in USES or USES_PRIVATELY, and from what those
# name in USES. The programs do not build otherwise: that is what enforces the data flow.
function(check_layers)
    get_property(layers GLOBAL PROPERTY LAYERS)
    set(rules "")
    foreach(layer ${layers} gensetctl)
        get_target_property(waiting ${layer} LINK_LIBRARIES)
        get_target_property(folders ${layer} SOURCE_DIR)
        while(waiting)
            list(POP_FRONT waiting used)
            if(used IN_LIST layers)
                get_target_property(folder ${used} SOURCE_DIR)
                if(NOT folder IN_LIST folders)
                    get_target_property(passedOn ${used} INTERFACE_LINK_LIBRARIES)
                    list(APPEND folders ${folder})
                    list(APPEND waiting ${passedOn})
                endif()
            endif()
        endwhile()
        string(REPLACE "${PROJECT_SOURCE_DIR}/" "" folders "${folders}")
        list(JOIN folders " " folders)
        string(APPEND rules "${folders}\n")
    endforeach()
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/layers.txt CONTENT "${rules}")

    add_custom_target(layers
        COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DRULES=${PROJECT_BINARY_DIR}/layers.txt
            -P ${PROJECT_SOURCE_DIR}/cmake/CheckIncludes.cmake
        VERBATIM)
    foreach(program ${ARGN})
        if(TARGET ${program})
            add_dependencies(${program} layers)
        endif()
    endforeach()
endfunction()
