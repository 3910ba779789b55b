add_layer(virtual_line
    SOURCES virtualline.cpp virtualtime.cpp
    USES fixtures link sim station)
foreach(name seeing outcomes quirks)
    add_qt_test(${name} USES virtual_line)
endforeach()
add_qt_test(property OPTIMISED USES virtual_line)
set_tests_properties(seeing quirks PROPERTIES LABELS long)
