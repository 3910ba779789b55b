#include "alarm/alarmrows.h"

QList<AlarmRow> AlarmRow::of(const QList<Alarm> &alarms, const AlarmBook &book)
{
    QList<AlarmRow> rows;
    // By link, and by whether they are shelved.
    QHash<std::pair<QString, bool>, qsizetype> losses;
    for (const Alarm &alarm : alarms) {
        if (alarm.key.id != OwnAlarm::communicationLost) {
            rows << AlarmRow{alarm};
            continue;
        }
        const std::pair group(book.linkOf(alarm.key), alarm.life.shelvedUntil.has_value());
        if (!losses.contains(group)) {
            losses[group] = rows.size();
            rows << AlarmRow{alarm};
            continue;
        }
        AlarmRow &row = rows[losses[group]];
        if (!row.isGroup())
            row.members << row.alarm;
        row.members << alarm;
        row.link = group.first;
        row.alarm.life.isActive |= alarm.life.isActive;
        row.alarm.life.needsAcknowledging |= alarm.life.needsAcknowledging;
        row.alarm.firstRaised = std::min(row.alarm.firstRaised, alarm.firstRaised);
    }
    return rows;
}
