# Reports as text. Printing them needs fonts, and so is the window's job.
add_layer(report
    SOURCES report.cpp reportframe.cpp
    USES support)
