#include "alarm/alarm.h"

#include "support/enumkeys.h"

#include <algorithm>

// What waits for the operator comes first, and within that the higher priority and the newer alarm.
bool Alarm::isMoreUrgentThan(const Alarm &other) const
{
    const auto rank = [](const Alarm &alarm) {
        const AlarmState state = alarm.life.state();
        return std::tuple(std::max(state, AlarmState::Cleared), alarm.priority, alarm.alarmClass,
                          state, !alarm.isFirstOut, -alarm.firstRaised);
    };
    return rank(*this) != rank(other) ? rank(*this) < rank(other) : key < other.key;
}

AlarmClass Alarm::tone() const
{
    if (alarmClass != AlarmClass::Fault || isProgramFault())
        return alarmClass;
    if (priority == Priority::Critical)
        return AlarmClass::Shutdown;
    return priority == Priority::High ? AlarmClass::Trip : AlarmClass::Warning;
}

QJsonObject Alarm::toJson(const Clock &clock) const
{
    QJsonObject json{{"genset", key.genset},
                     {"id", key.id},
                     {"class", keyOf(alarmClass)},
                     {"priority", keyOf(priority)},
                     {"active", life.isActive},
                     {"unacknowledged", life.needsAcknowledging},
                     {"count", life.count},
                     {"first_raised", firstRaised},
                     {"last_raised", lastRaised},
                     {"first_out", isFirstOut},
                     {"user", user},
                     {"reason", reason},
                     {"detail", detail}};
    if (life.shelvedUntil)
        json["shelved_until"] = clock.utcOf(*life.shelvedUntil);
    return json;
}

Alarm Alarm::fromJson(const QJsonObject &json, const Clock &clock)
{
    // Whoever is at the desk now has not heard it, so it sounds again.
    AlarmLife life{.isActive = json["active"].toBool(),
                   .needsAcknowledging = json["unacknowledged"].toBool(),
                   .isSounding = json["unacknowledged"].toBool(),
                   .count = json["count"].toInt()};
    if (json.contains("shelved_until")) {
        const Millis left(json["shelved_until"].toInteger() - clock.utc());
        life.shelvedUntil = clock.now() + std::min(left, longestShelving);
    }
    Alarm alarm{.key = {json["genset"].toString(), json["id"].toString()},
                .alarmClass =
                    enumFromKey<AlarmClass>(json["class"].toString()).value_or(AlarmClass::Fault),
                .life = life,
                .firstRaised = json["first_raised"].toInteger(),
                .lastRaised = json["last_raised"].toInteger(),
                .isFirstOut = json["first_out"].toBool(),
                .user = json["user"].toString(),
                .reason = json["reason"].toString(),
                .detail = json["detail"].toString()};
    alarm.priority = enumFromKey<Priority>(json["priority"].toString()).value_or(alarm.priority);
    return alarm;
}

QList<AlarmKey> keysOf(const QList<Alarm> &alarms)
{
    QList<AlarmKey> keys;
    for (const Alarm &alarm : alarms)
        keys << alarm.key;
    return keys;
}
