#include "alarm/alarmrows.h"

#include "genset/alarmtext.h"

#include <algorithm>

QList<AlarmRow> AlarmRow::of(const QList<Alarm> &alarms, const AlarmList &book)
{
    // A few are quicker to read by name.
    constexpr int mostMainsRows = 3;
    const bool foldsMains =
        std::ranges::count_if(
            alarms, [](const Alarm &alarm) { return alarm.key.id == OwnAlarm::mainsFailed; })
        > mostMainsRows;
    QList<AlarmRow> rows;
    // By link, which is empty for the mains, and by whether they are shelved.
    QHash<std::pair<QString, bool>, qsizetype> groups;
    for (const Alarm &alarm : alarms) {
        const bool isLoss = alarm.key.id == OwnAlarm::communicationLost;
        if (!isLoss && !(foldsMains && alarm.key.id == OwnAlarm::mainsFailed)) {
            rows << AlarmRow{alarm};
            continue;
        }
        const std::pair group(isLoss ? book.linkOf(alarm.key) : QString(),
                              alarm.life.shelvedUntil.has_value());
        if (!groups.contains(group)) {
            groups[group] = rows.size();
            rows << AlarmRow{alarm};
            continue;
        }
        AlarmRow &row = rows[groups[group]];
        if (!row.isGroup())
            row.members << row.alarm;
        row.members << alarm;
        row.link = group.first;
        row.alarm.life.isActive |= alarm.life.isActive;
        row.alarm.life.needsAcknowledging |= alarm.life.needsAcknowledging;
        row.alarm.firstRaised = std::min(row.alarm.firstRaised, alarm.firstRaised);
        row.alarm.lastRaised = std::max(row.alarm.lastRaised, alarm.lastRaised);
    }
    return rows;
}
