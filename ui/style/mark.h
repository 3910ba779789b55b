#pragma once

#include "alarm/alarm.h"
#include "genset/headline.h"

#include <QColor>

/// How something abnormal is shown: each has a colour and a shape of its own. `Blind` is for what
/// we cannot see and for our own faults, at any priority.
enum class Mark { Critical, High, Warning, Blind };

Mark markOf(Priority priority);
Mark markOf(const Alarm &alarm);
/// With the id, our own alarms about the plant are told from the program's faults.
Mark markOf(AlarmClass alarmClass, const QString &alarmId = {});
/// Empty for what is normal.
std::optional<Mark> markOf(Severity severity);
QString textOf(Mark mark);
/// The same in both themes. For text in it, and for a ground under text, see Theme.
QColor colourOf(Mark mark);
/// For text on that colour.
QColor inkOn(Mark mark);

inline QColor colourOf(AlarmClass alarmClass)
{
    return colourOf(markOf(alarmClass));
}

inline QColor inkOn(AlarmClass alarmClass)
{
    return inkOn(markOf(alarmClass));
}
