#pragma once

#include "alarm/alarmlife.h"
#include "genset/priority.h"

#include <QJsonObject>

struct AlarmKey
{
    /// Empty for an alarm of the station itself.
    QString genset;
    QString id;

    bool operator==(const AlarmKey &) const = default;
    bool operator<(const AlarmKey &other) const
    {
        return std::tie(genset, id) < std::tie(other.genset, other.id);
    }
};

inline size_t qHash(const AlarmKey &key, size_t seed = 0)
{
    return qHashMulti(seed, key.genset, key.id);
}

/// A row of the alarm list.
struct Alarm
{
    AlarmKey key;
    AlarmClass alarmClass = AlarmClass::Fault;
    AlarmLife life;
    /// When the row appeared, and when the alarm last came on.
    Utc firstRaised = 0;
    Utc lastRaised = 0;
    /// The polls show that it came before the genset's other shutdown alarms.
    bool isFirstOut = false;
    /// When the request went out that last found it newly set.
    Millis seenAt{};
    /// Who acknowledged or shelved it, and why it is shelved.
    QString user;
    QString reason;
    /// What went wrong, for an alarm of the station.
    QString detail;
    Priority priority = priorityOf(alarmClass, key.id);

    /// It stops the engine, and so cannot be shelved.
    bool isShutdown() const { return alarmClass <= AlarmClass::TripStop; }
    /// The program cannot see, sound, record or tell, as opposed to something wrong in the plant.
    bool isProgramFault() const { return ::isProgramFault(alarmClass, key.id); }
    /// The class whose tone the horn plays for it.
    AlarmClass tone() const;
    bool isMoreUrgentThan(const Alarm &other) const;

    /// For a restart, which the monotonic clock does not outlive.
    QJsonObject toJson(const Clock &clock) const;
    static Alarm fromJson(const QJsonObject &json, const Clock &clock);

    bool operator==(const Alarm &) const = default;
};

QList<AlarmKey> keysOf(const QList<Alarm> &alarms);

constexpr Millis longestShelving = 7 * 24h;
