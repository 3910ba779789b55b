add_layer(virtual_line
    SOURCES virtualline.cpp virtualtime.cpp
    USES fixtures link sim)
foreach(name seeing outcomes quirks property)
    add_qt_test(${name} USES virtual_line)
endforeach()
