#pragma once

#include "genset/genset.h"
#include "mqtt/mqttsession.h"

#include <array>
#include <variant>

/// What a followed station has published, once it has been checked. `Publisher` writes these.
namespace FeedMessage {

/// Which run of the station said it, and when by that run's own monotonic clock.
struct Stamp
{
    /// Empty from a publisher that is not Genset Desk.
    QString run;
    Millis uptime{};
};

struct Snapshot
{
    struct Value
    {
        QString unit;
        Decoded decoded;
        std::optional<Millis> age;
        std::optional<ValueCondition> condition;
    };

    Stamp stamp;
    qint64 sequence = 0;
    QString genset;
    QString model;
    bool isOnline = false;
    bool isRetained = false;
    /// By its own station's wall clock.
    std::optional<Utc> time;
    QHash<QString, Value> values;
    QList<ActiveAlarm> alarms;
    /// For the feed to fill in: its best idea of when it was said, on our monotonic clock.
    Millis seemsFrom{};
    /// Without its conditions, and with its onsets counted from when it was said.
    std::optional<RelayedSituation> situation;
    UpkeepFacts upkeep;
};

/// Says which snapshots still hold.
struct Heartbeat
{
    struct Entry
    {
        qint64 sequence = 0;
        /// Of the oldest live value in each poll class.
        std::array<Millis, 3> ages{};
    };

    Stamp stamp;
    QHash<QString, Entry> gensets;
};

struct Description
{
    QList<GensetSettings> gensets;
};

struct Farewell
{
};

struct Dropped
{
    QString reason;
};

/// `monostate` is one that says nothing.
using Any = std::variant<std::monostate, Snapshot, Heartbeat, Description, Farewell, Dropped>;

Any read(const MqttMessage &message, const QString &prefix, const QString &linkId);

} // namespace FeedMessage
