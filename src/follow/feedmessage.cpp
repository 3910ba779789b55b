#include "follow/feedmessage.h"

#include "follow/sitedescription.h"
#include "mqtt/topics.h"
#include "support/jsonfile.h"

#include <QDateTime>
#include <QJsonDocument>

#include <cmath>

namespace {

using namespace FeedMessage;

constexpr qsizetype largestMessage = qsizetype(1024) * 1024;
constexpr double largestWhole = 1e15;
constexpr int mostAlarms = 500;

Stamp stampOf(const JsonReader &json)
{
    if (!json.has("run"))
        return {};
    return {json.text("run"), Millis(qint64(json.number("uptime_ms", 0, largestWhole)))};
}

// Not through JsonReader, since a follower reads tens of thousands of these a second.
std::optional<Snapshot::Value> valueOf(const QJsonObject &json)
{
    using Key = QLatin1String;
    const qsizetype quality = enumKeys(Quality{}).indexOf(json[Key("quality")].toString());
    const QJsonValue number = json[Key("value")];
    const QJsonValue age = json[Key("age_ms")];
    Snapshot::Value value{
        json[Key("unit")].toString(),
        {Quality(quality), number.isBool() ? number.toBool() : number.toDouble()}};
    if (age.isDouble())
        value.age = Millis(qint64(std::clamp(age.toDouble(), 0.0, largestWhole)));
    if (const QJsonValue condition = json[Key("condition")]; condition.isString())
        value.condition = enumFromKey<ValueCondition>(condition.toString());
    const bool needsNumber = Value{value.decoded.quality}.hasNumber();
    // Nothing that a controller reports is this large, and the history counts in whole numbers.
    if (quality < 0 || std::abs(value.decoded.number) > 1e12
        || (needsNumber && !number.isBool() && !number.isDouble()))
        return std::nullopt;
    return value;
}

std::optional<Onset> onsetFrom(const JsonReader &json)
{
    if (!json.has("age_ms"))
        return std::nullopt;
    return Onset{-Millis(qint64(json.number("age_ms", 0, largestWhole))), json.flag("seen")};
}

// A word that only a newer station knows is no reason to drop its snapshot.
std::optional<RelayedSituation> situationFrom(const JsonReader &json)
{
    if (!json.has("supply"))
        return std::nullopt;
    RelayedSituation situation{
        .supply = enumFromKey<Supply>(json.text("supply")).value_or(Supply::Unknown),
        .mainsFailure = onsetFrom(json.object("mains_failure")),
        .deadLoad = onsetFrom(json.object("dead_load"))};
    if (json.has("mains"))
        situation.mains = enumFromKey<Mains>(json.text("mains")).value_or(Mains::Unknown);
    return situation;
}

Snapshot snapshotFrom(const JsonReader &json, bool isRetained)
{
    for (const char *key : {"online", "points", "alarms"})
        json.require(key);
    Snapshot snapshot{stampOf(json),       qint64(json.number("sequence", 0, largestWhole, 0)),
                      json.text("genset"), json.text("model", {}),
                      json.flag("online"), isRetained};
    if (const auto time = QDateTime::fromString(json.text("time", {}), Qt::ISODateWithMs);
        time.isValid())
        snapshot.time = time.toMSecsSinceEpoch();
    const JsonReader points = json.object("points");
    snapshot.values.reserve(points.json().size());
    for (auto point = points.json().begin(); point != points.json().end(); ++point) {
        const std::optional<Snapshot::Value> value = valueOf(point.value().toObject());
        if (!value)
            points.fail(point.key(), Tr::tr("is not a value with its quality."));
        snapshot.values.insert(point.key(), *value);
    }
    for (const JsonReader &alarm : json.objects("alarms").mid(0, mostAlarms)) {
        ActiveAlarm active{alarm.text("id"), alarm.choice<AlarmClass>("class"), -1,
                           alarm.text("label", {})};
        if (active.alarmClass == AlarmClass::Fault)
            active.priority =
                enumFromKey<Priority>(alarm.text("priority", {})).value_or(active.priority);
        snapshot.alarms << active;
    }
    snapshot.situation = situationFrom(json);
    snapshot.upkeep = UpkeepFacts::fromJson(json.json()["upkeep"].toObject());
    return snapshot;
}

Heartbeat heartbeatFrom(const JsonReader &json)
{
    json.require("run");
    Heartbeat heartbeat{stampOf(json)};
    const JsonReader gensets = json.object("gensets");
    for (const QString &id : gensets.keys()) {
        const JsonReader entry = gensets.object(id);
        Heartbeat::Entry &read = heartbeat.gensets[id];
        read.sequence = qint64(entry.number("sequence", 0, largestWhole));
        for (size_t i = 0; i < read.ages.size(); ++i)
            read.ages[i] =
                Millis(qint64(entry.number(keyOf(PollClass(i)) + "_age_ms", 0, largestWhole)));
    }
    return heartbeat;
}

Any messageFrom(const MqttMessage &message, const Topics &topics, const QString &linkId)
{
    const bool isRetained = message.kind == MqttMessage::Kind::Retained;
    if (message.payload.size() > largestMessage)
        throw InputError(Tr::tr("%1: larger than 1 MB.").arg(message.topic));
    // An empty one only removes a retained message.
    if (message.payload.isEmpty())
        return {};
    if (message.topic == topics.status()) {
        if (message.payload != "online" && message.payload != "offline")
            throw InputError(Tr::tr("%1: neither online nor offline.").arg(message.topic));
        return message.payload == "online" ? Any() : Farewell();
    }
    if (message.topic == topics.site()) {
        return Description{SiteDescription::read(
            {parseJsonObject(message.payload, message.topic), message.topic}, linkId)};
    }
    const QJsonDocument document = QJsonDocument::fromJson(message.payload);
    if (!document.isObject())
        throw InputError(Tr::tr("%1: not a JSON object.").arg(message.topic));
    const JsonReader json(document.object(), message.topic);
    if (message.topic == topics.heartbeat())
        return isRetained ? Any() : heartbeatFrom(json);
    Snapshot snapshot = snapshotFrom(json, isRetained);
    if (message.topic != topics.snapshot(snapshot.genset))
        json.fail("genset", Tr::tr("is not the one in the topic."));
    return snapshot;
}

} // namespace

Any FeedMessage::read(const MqttMessage &message, const QString &prefix, const QString &linkId)
{
    try {
        return messageFrom(message, {prefix}, linkId);
    } catch (const InputError &error) {
        return Dropped{error.message().left(300)};
    }
}
