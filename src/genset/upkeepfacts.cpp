#include "genset/upkeepfacts.h"

#include "genset/alarmtext.h"
#include "support/timetext.h"

#include <QJsonArray>

#include <array>

namespace {

struct UpkeepAlarm
{
    QLatin1String id;
    const char *key;
    std::optional<bool> UpkeepFacts::*state;
};

constexpr std::array upkeepAlarms{
    UpkeepAlarm{OwnAlarm::fuelDrop, "fuel_drop", &UpkeepFacts::hasFuelDrop},
    UpkeepAlarm{OwnAlarm::serviceDue, "service_due", &UpkeepFacts::isServiceDue},
    UpkeepAlarm{OwnAlarm::testOverdue, "test_overdue", &UpkeepFacts::isTestOverdue}};

template<typename Type>
QJsonValue orNull(const std::optional<Type> &value)
{
    return value ? QJsonValue(*value) : QJsonValue();
}

QJsonValue dateJson(QDate date)
{
    return date.isValid() ? date.toString(Qt::ISODate) : QJsonValue();
}

std::optional<bool> flagIn(const QJsonValue &json)
{
    return json.isBool() ? std::optional(json.toBool()) : std::nullopt;
}

std::optional<double> figureIn(const QJsonValue &json)
{
    const double figure = json.toDouble(-1);
    return figure >= 0 && figure < 1e12 ? std::optional(figure) : std::nullopt;
}

std::optional<Utc> momentIn(const QJsonValue &json)
{
    const QDateTime time = QDateTime::fromString(json.toString(), Qt::ISODateWithMs);
    return time.isValid() ? std::optional(time.toMSecsSinceEpoch()) : std::nullopt;
}

QString whenDueText(const ServiceStatus &service, std::optional<double> engineHours)
{
    if (!service.lastDone.isValid())
        return Tr::tr("none recorded");
    if (service.isDue)
        return Tr::tr("due now");
    QStringList parts;
    if (service.dueAtHours && engineHours)
        parts << Tr::tr("in %1 h").arg(qRound64(*service.dueAtHours - *engineHours));
    else if (service.dueAtHours)
        parts << Tr::tr("at %1 h").arg(qRound64(*service.dueAtHours));
    if (service.dueOn.isValid())
        parts << service.dueOn.toString(Qt::ISODate);
    return parts.join(" / ");
}

} // namespace

QStringList UpkeepFacts::alarms() const
{
    QStringList ids;
    for (const UpkeepAlarm &alarm : upkeepAlarms) {
        if (this->*alarm.state == true)
            ids << alarm.id;
    }
    return ids;
}

const std::optional<bool> *UpkeepFacts::stateOf(const QString &alarmId) const
{
    for (const UpkeepAlarm &alarm : upkeepAlarms) {
        if (alarmId == alarm.id)
            return &(this->*alarm.state);
    }
    return nullptr;
}

QString UpkeepFacts::serviceText() const
{
    QStringList parts;
    for (const ServiceStatus &service : services) {
        if (service.isDue || isServiceDue != true)
            parts << Tr::tr("%1: %2").arg(service.kind, whenDueText(service, engineHours));
    }
    return parts.join(Tr::tr("; "));
}

QJsonObject UpkeepFacts::toJson() const
{
    QJsonArray list;
    for (const ServiceStatus &service : services) {
        list << QJsonObject{{"kind", service.kind},
                            {"due", service.isDue},
                            {"last_done", dateJson(service.lastDone)},
                            {"due_on", dateJson(service.dueOn)},
                            {"due_at_hours", orNull(service.dueAtHours)}};
    }
    QJsonObject json{{"tagged", orNull(isTagged)},
                     {"last_start", lastStart ? utcText(*lastStart) : QJsonValue()},
                     {"last_test", lastTest ? utcText(*lastTest) : QJsonValue()},
                     {"engine_hours", orNull(engineHours)},
                     {"services", list},
                     {"litres_per_kwh", orNull(litresPerKilowattHour)}};
    for (const UpkeepAlarm &alarm : upkeepAlarms)
        json[alarm.key] = orNull(this->*alarm.state);
    return json;
}

UpkeepFacts UpkeepFacts::fromJson(const QJsonObject &json)
{
    // A station of the first release says nothing of tags, and would never have a set ready.
    UpkeepFacts facts{json.isEmpty() ? false : flagIn(json["tagged"]), momentIn(json["last_start"]),
                      momentIn(json["last_test"]), figureIn(json["engine_hours"])};
    for (const auto &entry : json["services"].toArray()) {
        const QJsonValue service = entry;
        facts.services << ServiceStatus{
            service["kind"].toString(), service["due"].toBool(),
            QDate::fromString(service["last_done"].toString(), Qt::ISODate),
            QDate::fromString(service["due_on"].toString(), Qt::ISODate),
            figureIn(service["due_at_hours"])};
    }
    facts.litresPerKilowattHour = figureIn(json["litres_per_kwh"]);
    for (const UpkeepAlarm &alarm : upkeepAlarms)
        facts.*alarm.state = flagIn(json[alarm.key]);
    return facts;
}
