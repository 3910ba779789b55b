add_layer(alarm
    SOURCES alarm.cpp alarmbook.cpp alarmlife.cpp alarmrows.cpp event.cpp readiness.cpp
    USES genset)
