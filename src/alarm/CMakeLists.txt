add_layer(alarm
    SOURCES alarm.cpp alarmbook.cpp alarmlife.cpp alarmlist.cpp alarmrows.cpp event.cpp
    USES genset)
