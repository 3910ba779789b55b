add_layer(window
    SOURCES mainwindow.cpp sitedocument.cpp theme.cpp trendbuffer.cpp
        dialogs/connectiontest.cpp dialogs/gensetdialog.cpp dialogs/linkdialog.cpp
        dialogs/settingsdialog.cpp
        pages/fleetpage.cpp pages/gensetpage.cpp pages/linkspage.cpp pages/welcomepage.cpp
        widgets/annunciator.cpp widgets/commandbar.cpp widgets/dashboard.cpp widgets/demopanel.cpp
        widgets/fleettile.cpp widgets/gauge.cpp widgets/gensetheader.cpp widgets/liveview.cpp
        widgets/oneline.cpp widgets/pointtable.cpp widgets/readouts.cpp widgets/scale.cpp
        widgets/statusstrip.cpp widgets/trendchart.cpp
    USES sim site Qt6::Widgets
    USES_PRIVATELY Qt6::Charts)
# Parsing the widget headers takes most of each file's time.
set_target_properties(window PROPERTIES UNITY_BUILD ON)

add_executable(gensetdesk WIN32 main.cpp)
target_link_libraries(gensetdesk PRIVATE window)
