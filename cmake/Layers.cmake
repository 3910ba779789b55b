if(MSVC)
    add_compile_options(/W4 /utf-8 /bigobj $<$<BOOL:${GENSETDESK_WERROR}>:/WX>)
else()
    # Designated initialisers leave members at their defaults on purpose.
    add_compile_options(-Wall -Wextra -Wno-missing-field-initializers
        $<$<BOOL:${GENSETDESK_WERROR}>:-Werror>)
endif()
add_compile_definitions(QT_NO_FOREACH QT_DISABLE_DEPRECATED_BEFORE=0x060400
    "$<$<PLATFORM_ID:Windows>:NOMINMAX;WIN32_LEAN_AND_MEAN>")

# One layer of the program. A layer exports only its own folder, so code can include the layers
# that it names in USES or USES_PRIVATELY and no others: that is what enforces the data flow.
function(add_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "SOURCES;USES;USES_PRIVATELY")
    add_library(${name} STATIC ${layer_SOURCES})
    target_include_directories(${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
    target_link_libraries(${name} PUBLIC ${layer_USES} PRIVATE ${layer_USES_PRIVATELY})
endfunction()
