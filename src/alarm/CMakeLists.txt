add_layer(alarm
    SOURCES alarm.cpp alarmbook.cpp alarmlife.cpp event.cpp
    USES genset)
