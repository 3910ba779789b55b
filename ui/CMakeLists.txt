add_layer(window
    SOURCES badge.cpp canvas.cpp frame.cpp mainwindow.cpp menus.cpp preferences.cpp sitedocument.cpp
        theme.cpp
        alerts/alerter.cpp alerts/horn.cpp alerts/notifier.cpp alerts/tones.cpp
        commission/linechecktab.cpp commission/readingstab.cpp commission/recordtab.cpp
        commission/registerstab.cpp commission/scantab.cpp commission/toolrun.cpp
        commission/tooltab.cpp commission/traffictab.cpp
        dialogs/accountsdialog.cpp dialogs/brokerfields.cpp dialogs/sharingdialog.cpp
        dialogs/formdialog.cpp dialogs/gensetdialog.cpp
        dialogs/limitseditor.cpp dialogs/linkdialog.cpp dialogs/manual.cpp dialogs/nameseditor.cpp
        dialogs/operatordialogs.cpp dialogs/prompts.cpp dialogs/settingsdialog.cpp
        dialogs/siteactions.cpp dialogs/sitedialog.cpp
        history/channellist.cpp history/episodetext.cpp history/eventtable.cpp
        history/exportdialog.cpp history/historyquery.cpp history/rangepicker.cpp history/ticks.cpp
        history/trendchart.cpp history/trendchartpainting.cpp history/trenddata.cpp
        history/trendview.cpp
        pages/alarmspage.cpp pages/commissionpage.cpp pages/eventspage.cpp pages/fleetpage.cpp
        pages/gensetpage.cpp pages/linkspage.cpp pages/runspage.cpp pages/welcomepage.cpp
        reports/monthreport.cpp reports/printer.cpp reports/reportdialogs.cpp
        reports/reportparts.cpp reports/runreport.cpp
        widgets/alarmtable.cpp widgets/annunciator.cpp widgets/commandbar.cpp widgets/controls.cpp
        widgets/dashboard.cpp widgets/demopanel.cpp widgets/ecutab.cpp widgets/fleettile.cpp
        widgets/gauge.cpp widgets/gensetheader.cpp widgets/lazytabs.cpp widgets/liveview.cpp
        widgets/navigation.cpp widgets/oneline.cpp widgets/pointtable.cpp widgets/readouts.cpp
        widgets/replaypanel.cpp widgets/scale.cpp widgets/statusstrip.cpp widgets/table.cpp
    USES commission history publish sim site Qt6::Charts Qt6::Widgets
    USES_PRIVATELY Qt6::Multimedia)
# Parsing the widget headers takes most of each file's time.
set_target_properties(window PROPERTIES UNITY_BUILD ON)
if(NOT DEFINED CMAKE_UNITY_BUILD_BATCH_SIZE)
    set_target_properties(window PROPERTIES UNITY_BUILD_BATCH_SIZE 12)
endif()
qt_add_resources(window icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/icons/gensetdesk.svg
        ${PROJECT_SOURCE_DIR}/resources/icons/clear.svg
        ${PROJECT_SOURCE_DIR}/resources/icons/tick.svg)
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
qt_add_resources(window manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR}
    FILES ${manual} ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/README.zh-CN.md
        ${PROJECT_SOURCE_DIR}/LICENSE)
if(UNIX AND NOT APPLE)
    find_package(Qt6 6.4 REQUIRED COMPONENTS DBus)
    target_link_libraries(window PRIVATE Qt6::DBus)
endif()

add_executable(gensetdesk WIN32 main.cpp)
target_link_libraries(gensetdesk PRIVATE window)
