#pragma once

#include "alarm/alarmlist.h"

/// What an operator takes for one thing: an alarm, the loss of several gensets on one link, or
/// a mains failure that many gensets report.
struct AlarmRow
{
    /// For several, the most urgent, which is on and waits for as long as any of them does.
    Alarm alarm;
    /// Empty unless it is the loss of several.
    QString link;
    QList<Alarm> members;

    bool isGroup() const { return !members.isEmpty(); }
    /// What tells a group from the others. Empty for an alarm on its own.
    QString groupKey() const { return isGroup() ? alarm.key.id + ' ' + link : QString(); }
    QList<Alarm> alarms() const { return isGroup() ? members : QList{alarm}; }

    /// In the order of `alarms`, which are some or all of the book's.
    static QList<AlarmRow> of(const QList<Alarm> &alarms, const AlarmList &book);

    bool operator==(const AlarmRow &) const = default;
};
