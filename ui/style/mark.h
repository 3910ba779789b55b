#pragma once

#include "point.h"

#include <QColor>

/// How something abnormal is shown: each has a colour and a shape of its own. `Blind` is for what
/// we cannot see and for our own faults, at any priority.
enum class Mark { Critical, High, Warning, Blind };

Mark markOf(AlarmClass alarmClass);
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
