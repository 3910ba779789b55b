#pragma once

#include "alarm/alarmbook.h"

/// What an operator takes for one thing: an alarm, or the loss of several gensets on one link.
struct AlarmRow
{
    /// For several, the most urgent, which is on and waits for as long as any of them does.
    Alarm alarm;
    /// Both are empty for an alarm on its own.
    QString link;
    QList<Alarm> members;

    bool isGroup() const { return !members.isEmpty(); }
    QList<Alarm> alarms() const { return isGroup() ? members : QList{alarm}; }

    /// In the order of `alarms`, which are some or all of the book's.
    static QList<AlarmRow> of(const QList<Alarm> &alarms, const AlarmBook &book);
};
