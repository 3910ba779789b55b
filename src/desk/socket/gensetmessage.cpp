#include "desk/socket/gensetmessage.h"

#include "desk/socket/protocol.h"

namespace {

using Protocol::enumFrom;
using Protocol::optionalTimeFrom;
using Protocol::timeFrom;
using Protocol::timeJson;

auto timesOf(const PointSample &sample)
{
    return std::tie(sample.readAt, sample.validUntil, sample.wasRead);
}

auto contactOf(const GensetImage &image)
{
    return std::tie(image.lastContact, image.contactValidUntil, image.slowness);
}

// What seldom changes, and so travels whole.
auto standingOf(const GensetImage &image)
{
    const RelayedSituation &situation = image.situation;
    return std::tie(image.contact, image.isLinkUp, image.linkProblem, image.isWrongModel,
                    image.blankness, image.alarms, image.relayedLabels, situation.supply,
                    situation.mains, situation.mainsFailure, situation.deadLoad, image.upkeep);
}

// Points that were read together lie together, and so travel as runs of five numbers.
QJsonArray changedTimes(const QList<PointSample> &before, const QList<PointSample> &now)
{
    QJsonArray runs;
    for (int first = 0, end = 1; first < now.size(); first = end++) {
        const PointSample &sample = now[first];
        if (timesOf(sample) == timesOf(before[first]))
            continue;
        while (end < now.size() && timesOf(now[end]) == timesOf(sample))
            ++end;
        runs << first << end << timeJson(sample.readAt) << timeJson(sample.validUntil)
             << sample.wasRead;
    }
    return runs;
}

// Four numbers for each point.
QJsonArray changedValues(const GensetImage &before, const GensetImage &now)
{
    QJsonArray values;
    for (int i = 0; i < now.samples.size(); ++i) {
        const Decoded &decoded = now.samples[i].decoded;
        const std::optional<ValueCondition> condition = now.situation.conditions.value(i);
        if (decoded != before.samples[i].decoded
            || condition != before.situation.conditions.value(i))
            values << i << int(decoded.quality) << decoded.number
                   << (condition ? QJsonValue(int(*condition)) : QJsonValue());
    }
    return values;
}

QJsonValue onsetJson(const std::optional<Onset> &onset)
{
    return onset ? QJsonArray{timeJson(onset->time), onset->wasSeen} : QJsonValue();
}

std::optional<Onset> onsetFrom(const QJsonValue &json)
{
    return json.isArray() ? std::optional(Onset{timeFrom(json[0]), json[1].toBool()})
                          : std::nullopt;
}

QJsonObject standingJson(const GensetImage &image)
{
    QJsonArray alarms;
    for (const ActiveAlarm &alarm : image.alarms)
        alarms << QJsonArray{alarm.id, int(alarm.alarmClass), int(alarm.priority)};
    QJsonObject labels;
    for (auto label = image.relayedLabels.begin(); label != image.relayedLabels.end(); ++label)
        labels[label.key()] = label.value();
    const RelayedSituation &situation = image.situation;
    return {{"contact", int(image.contact)},
            {"link_up", image.isLinkUp},
            {"link_problem", image.linkProblem},
            {"wrong_model", image.isWrongModel},
            {"blankness", int(image.blankness)},
            {"alarms", alarms},
            {"labels", labels},
            {"supply", int(situation.supply)},
            {"mains", situation.mains ? QJsonValue(int(*situation.mains)) : QJsonValue()},
            {"mains_failure", onsetJson(situation.mainsFailure)},
            {"dead_load", onsetJson(situation.deadLoad)},
            {"upkeep", image.upkeep.toJson()}};
}

void applyStanding(const QJsonValue &json, const Profile &profile, GensetImage &image)
{
    image.contact = enumFrom(json["contact"], Contact::Offline);
    image.isLinkUp = json["link_up"].toBool();
    image.linkProblem = json["link_problem"].toString();
    image.isWrongModel = json["wrong_model"].toBool();
    image.blankness = enumFrom(json["blankness"], Blankness::Lasting);
    image.relayedLabels.clear();
    const QJsonObject labels = json["labels"].toObject();
    for (const QString &id : labels.keys())
        image.relayedLabels[id] = labels[id].toString();
    image.alarms.clear();
    for (const auto &entry : json["alarms"].toArray()) {
        const QJsonValue alarm = entry;
        const QString id = alarm[0].toString();
        image.alarms << ActiveAlarm{id, enumFrom(alarm[1], AlarmClass::Fault), profile.indexOf(id),
                                    image.relayedLabels.value(id),
                                    enumFrom(alarm[2], Priority::Low)};
    }
    image.upkeep = UpkeepFacts::fromJson(json["upkeep"].toObject());
    RelayedSituation &situation = image.situation;
    situation.supply = enumFrom(json["supply"], Supply::Unknown);
    situation.mains = json["mains"].isDouble()
                          ? std::optional(enumFrom(json["mains"], Mains::Unknown))
                          : std::nullopt;
    situation.mainsFailure = onsetFrom(json["mains_failure"]);
    situation.deadLoad = onsetFrom(json["dead_load"]);
}

} // namespace

GensetImage GensetMessage::blank(const Profile &profile)
{
    GensetImage image;
    image.samples.resize(profile.points.size());
    image.situation.conditions.resize(profile.points.size());
    if (profile.has("mains.normal"))
        image.situation.mains = Mains::Unknown;
    return image;
}

QJsonObject GensetMessage::between(const GensetImage &before, const GensetImage &now)
{
    QJsonObject message;
    if (const QJsonArray times = changedTimes(before.samples, now.samples); !times.isEmpty())
        message["times"] = times;
    if (const QJsonArray values = changedValues(before, now); !values.isEmpty())
        message["values"] = values;
    if (contactOf(before) != contactOf(now))
        message["contact"] = QJsonArray{timeJson(now.lastContact), timeJson(now.contactValidUntil),
                                        timeJson(now.slowness)};
    if (standingOf(before) != standingOf(now))
        message["standing"] = standingJson(now);
    return message;
}

void GensetMessage::apply(const QJsonObject &message, const Profile &profile, GensetImage &image)
{
    const int lastPoint = int(image.samples.size()) - 1;
    const QJsonArray times = message["times"].toArray();
    for (qsizetype at = 0; at + 4 < times.size(); at += 5) {
        for (int i = enumFrom(times[at], lastPoint), end = enumFrom(times[at + 1], lastPoint + 1);
             i < end; ++i) {
            PointSample &sample = image.samples[i];
            sample.readAt = optionalTimeFrom(times[at + 2]);
            sample.validUntil = timeFrom(times[at + 3]);
            sample.wasRead = times[at + 4].toBool();
        }
    }
    const QJsonArray values = message["values"].toArray();
    for (qsizetype at = 0; at + 3 < values.size(); at += 4) {
        const int i = enumFrom(values[at], lastPoint);
        const double largest = profile.points[i].type == PointType::Status ? 1e9 : 1e18;
        image.samples[i].decoded = {enumFrom(values[at + 1], Quality::Unsupported),
                                    std::clamp(values[at + 2].toDouble(), -largest, largest)};
        image.situation.conditions[i] =
            values[at + 3].isDouble() ? std::optional(enumFrom(values[at + 3], ValueCondition::Low))
                                      : std::nullopt;
    }
    if (const QJsonValue contact = message["contact"]; contact.isArray()) {
        image.lastContact = optionalTimeFrom(contact[0]);
        image.contactValidUntil = timeFrom(contact[1]);
        image.slowness = timeFrom(contact[2]);
    }
    if (message.contains("standing"))
        applyStanding(message["standing"], profile, image);
}
