add_layer(virtual_line
    SOURCES virtualline.cpp virtualtime.cpp
    USES fixtures link sim)
foreach(name seeing outcomes quirks property)
    add_qt_test(${name} USES virtual_line)
endforeach()
# Unlike the others, it spends its time in its own code.
target_compile_options(tst_property PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O1>)
set_tests_properties(seeing quirks PROPERTIES LABELS long)
