#include "desk/socket/remotealarms.h"

#include "desk/socket/protocol.h"

RemoteAlarms::RemoteAlarms()
    : m_own(Clock::system(), [](const std::function<void()> &proceed) { proceed(); })
{
    connect(&m_own, &AlarmList::changed, this, &RemoteAlarms::merge);
}

bool RemoteAlarms::isOwn(const AlarmKey &key)
{
    return key.id == OwnAlarm::stationLost || key.id == OwnAlarm::deskHorn;
}

void RemoteAlarms::apply(const QJsonObject &message)
{
    if (message["whole"].toBool())
        m_rows.clear();
    for (const AlarmKey &key : Protocol::alarmKeysFrom(message["gone"]))
        m_rows.remove(key);
    for (const auto &entry : message["rows"].toArray()) {
        QJsonObject row = entry.toObject();
        for (const char *key : {"first_raised", "last_raised", "shelved_until"}) {
            if (row.contains(key))
                row[key] = Protocol::timeJson(Protocol::timeFrom(row[key]));
        }
        Alarm alarm = Alarm::fromJson(row, Clock::system());
        alarm.life.isSounding = row["sounding"].toBool();
        m_rows.insert(alarm.key, alarm);
    }
    m_silenced.removeIf([this](const QHash<AlarmKey, Utc>::iterator &silenced) {
        const Alarm row = m_rows.value(silenced.key());
        return !row.life.isSounding || row.lastRaised != silenced.value();
    });
    merge();
}

// Every loss sounds, even one that follows the last too soon for an alarm that chatters.
void RemoteAlarms::setLoss(const QString &problem)
{
    const bool isNew = std::exchange(m_loss, problem).isEmpty() && !problem.isEmpty();
    m_isLossSounding = isNew || (m_isLossSounding && !problem.isEmpty());
    m_own.setStationAlarm(OwnAlarm::stationLost, problem);
    merge();
}

QList<AlarmKey> RemoteAlarms::silence()
{
    QList<AlarmKey> keys;
    for (const Alarm &row : std::as_const(m_rows)) {
        if (row.life.isSounding) {
            keys << row.key;
            m_silenced[row.key] = row.lastRaised;
        }
    }
    m_isLossSounding = false;
    m_own.silence();
    return keys;
}

bool RemoteAlarms::isVerified(const AlarmKey &key) const
{
    return isOwn(key) || (m_loss.isEmpty() && AlarmList::isVerified(key));
}

void RemoteAlarms::merge()
{
    QList<Alarm> rows = m_own.alarms() + m_rows.values();
    for (Alarm &row : rows) {
        row.life.isSounding = row.life.isSounding && !m_silenced.contains(row.key);
        if (row.key.id == OwnAlarm::stationLost && !m_loss.isEmpty()) {
            row.detail = m_loss;
            row.life.isSounding = m_isLossSounding;
        }
    }
    std::ranges::sort(rows, &Alarm::isMoreUrgentThan);
    show(rows);
}
