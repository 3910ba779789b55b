#include "genset/snapshot.h"

#include "genset/alarmtext.h"
#include "genset/doubts.h"
#include "genset/enginefaults.h"
#include "genset/fueloutlook.h"
#include "genset/readiness.h"
#include "genset/snapshotwriter.h"
#include "genset/units.h"
#include "support/enumkeys.h"
#include "support/timetext.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>
#include <cmath>

namespace {

// Keys are added in alphabetical order, which is how QJsonObject stores them.
QJsonObject pointJson(const Genset &genset, int index, Millis now)
{
    using Key = QLatin1String;
    const Point &point = genset.profile().points[index];
    const Value value = genset.value(index);

    QJsonObject json;
    if (value.readAt)
        json.insert(Key("age_ms"), qint64((now - *value.readAt).count()));
    if (const std::optional<ValueCondition> condition = genset.situation().condition(index))
        json.insert(Key("condition"), keyOf(*condition));
    if (value.quality == Quality::Invalid)
        json.insert(Key("hint"), genset.qualityReason(index));
    json.insert(Key("label"), point.label.text());
    json.insert(Key("quality"), keyOf(value.quality));
    json.insert(Key("source"), point.source.toString());
    if (point.type == PointType::Status && value.hasNumber())
        json.insert(Key("text"), point.statusText(int(value.number)));
    json.insert(Key("unit"), point.unit);
    QJsonValue number;
    if (value.hasNumber())
        number = point.type == PointType::Bit ? QJsonValue(value.number != 0) : value.number;
    json.insert(Key("value"), number);
    return json;
}

QJsonArray alarmsJson(const Genset &genset)
{
    QJsonArray alarms;
    for (const ActiveAlarm &alarm : genset.alarms()) {
        const QString origin = alarm.id == OwnAlarm::communicationLost ? "link" : "site";
        const QString source =
            alarm.point < 0 ? origin : genset.profile().points[alarm.point].source.toString();
        alarms << QJsonObject{{"id", alarm.id},
                              {"class", keyOf(alarm.alarmClass)},
                              {"label", genset.labelOf(alarm)},
                              {"priority", keyOf(alarm.priority)},
                              {"source", source}};
    }
    return alarms;
}

QJsonValue engineFaultsJson(const Genset &genset)
{
    QJsonArray faults;
    for (const EngineFault &fault : engineFaultsOf(genset))
        faults << QJsonObject{{"active", fault.isActive},
                              {"spn", fault.spn},
                              {"fmi", fault.fmi},
                              {"count", fault.count},
                              {"text", fault.meaning()}};
    return areEngineFaultsVerified(genset) ? faults : QJsonValue();
}

void addSituation(QJsonObject &snapshot, const Genset &genset)
{
    const Situation &situation = genset.situation();
    const auto addOnset = [&](const char *key, const std::optional<Onset> &onset) {
        if (onset) {
            snapshot[key] =
                QJsonObject{{"age_ms", qint64((genset.clock().now() - onset->time).count())},
                            {"seen", onset->wasSeen}};
        }
    };
    snapshot["supply"] = keyOf(situation.supply());
    if (const std::optional<Mains> mains = situation.mains())
        snapshot["mains"] = keyOf(*mains);
    addOnset("mains_failure", situation.mainsFailure());
    addOnset("dead_load", situation.deadLoad());
}

void addUpkeep(QJsonObject &snapshot, const Genset &genset)
{
    const auto rounded = [](std::optional<double> figure) {
        return figure ? QJsonValue(std::round(*figure * 100) / 100) : QJsonValue();
    };
    const FuelOutlook fuel = FuelOutlook::of(genset);
    snapshot["readiness"] = Readiness::of(genset).toJson();
    snapshot["fuel_hours"] = rounded(fuel.hours);
    snapshot["fuel_litres"] = rounded(fuel.litres);
    snapshot["fuel_basis"] = fuel.hours ? keyOf(fuel.basis) : QJsonValue();
    snapshot["upkeep"] = genset.upkeep().toJson();
}

QList<int> listedPoints(const Profile &profile)
{
    QList<int> ordered = profile.pointIndex.values();
    ordered.removeIf([&](int index) { return profile.points[index].reserved; });
    std::ranges::sort(ordered, {},
                      [&](int index) -> const QString & { return profile.points[index].id; });
    return ordered;
}

QJsonObject snapshotWith(const Genset &genset, const QJsonObject &points)
{
    QJsonArray doubts;
    for (const Doubt &doubt : doubtsOf(genset))
        doubts << QJsonObject{{"id", doubt.id}, {"text", doubt.text}};
    QJsonObject snapshot{{"genset", genset.id()},
                         {"name", genset.name()},
                         {"model", genset.profile().id},
                         {"time", utcText(genset.clock().utc())},
                         {"online", genset.isOnline()},
                         {"state", keyOf(genset.state())},
                         {"mode", keyOf(genset.mode())},
                         {"points", points},
                         {"alarms", alarmsJson(genset)},
                         {"alarms_verified", genset.areAlarmsVerified()},
                         {"doubts", doubts}};
    if (genset.profile().isSecondHand)
        snapshot["second_hand"] = true;
    addSituation(snapshot, genset);
    addUpkeep(snapshot, genset);
    if (reportsEngineFaults(genset.profile()))
        snapshot["engine_faults"] = engineFaultsJson(genset);
    return snapshot;
}

QByteArray compactJson(const QJsonObject &object)
{
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

} // namespace

QJsonObject snapshotOf(const Genset &genset)
{
    const Millis now = genset.clock().now();
    QJsonObject points;
    for (const int index : listedPoints(genset.profile()))
        points.insert(genset.profile().points[index].id, pointJson(genset, index, now));
    return snapshotWith(genset, points);
}

QByteArray SnapshotWriter::lineOf(const Genset &genset, const QJsonObject &more)
{
    const Millis now = genset.clock().now();
    QByteArray points;
    for (const int index : listedPoints(genset.profile())) {
        const Point &point = genset.profile().points[index];
        const Value value = genset.value(index);
        const std::optional<ValueCondition> condition = genset.situation().condition(index);
        const QString label = point.label.text();
        Written &last = m_points[point.id];
        if (last.text.isEmpty() || value.quality == Quality::Invalid
            || last.quality != value.quality || last.number != value.number
            || last.condition != condition || last.label != label || last.unit != point.unit) {
            QJsonObject json = pointJson(genset, index, now);
            json.remove("age_ms");
            last = {value.quality, value.number, condition,
                    label,         point.unit,   compactJson(json).sliced(1)};
        }
        // An id holds nothing that needs escaping.
        points.append(points.isEmpty() ? "\"" : ",\"").append(point.id.toUtf8()).append("\":{");
        if (value.readAt)
            points.append("\"age_ms\":")
                .append(QByteArray::number(qint64((now - *value.readAt).count())))
                .append(',');
        points.append(last.text);
    }
    QJsonObject snapshot = snapshotWith(genset, {});
    for (auto member = more.begin(); member != more.end(); ++member)
        snapshot.insert(member.key(), member.value());
    return compactJson(snapshot).replace(R"("points":{})", R"("points":{)" + points + '}');
}

QString valueText(const Point &point, const Value &value)
{
    if (value.quality == Quality::NoData || value.quality == Quality::Invalid)
        return "###";
    if (!value.hasNumber())
        return "--";
    if (point.type == PointType::Bit)
        return value.number != 0 ? Tr::tr("On") : Tr::tr("Off");
    if (point.type == PointType::Status)
        return point.statusText(int(value.number));
    return ShownUnit::of(point.unit).digits(value.number, point.decimals());
}

QString liveText(const Genset &genset, int point)
{
    const Point &described = genset.profile().points[point];
    const Value value = genset.value(point);
    return value.isGood()
               ? (valueText(described, value) + ' ' + ShownUnit::of(described.unit).symbol)
                     .trimmed()
               : "-- (" + textOf(value.quality) + ')';
}

QString stateText(const Genset &genset)
{
    if (!genset.isOnline())
        return genset.contact() == Contact::Offline ? Tr::tr("Offline") : Tr::tr("Connecting…");
    const Point *point = genset.profile().point("engine.state");
    const Value code = genset.value("engine.state");
    return point && code.isGood() ? valueText(*point, code) : Tr::tr("State unknown");
}
