#pragma once

#include "link/config/brokersettings.h"
#include "support/clock.h"

/// The site file's "mqtt".
struct PublishSettings
{
    /// Followers take a genset for lost after five seconds, so the interval stays well below it.
    static constexpr Millis longestInterval = 3s;

    BrokerSettings broker;
    /// The shortest time between two snapshots of a genset, unless its alarms change.
    Millis interval = 1s;
    bool announcesToHomeAssistant = false;

    static std::optional<PublishSettings> read(const JsonReader &section);
    QJsonObject toJson() const;

    bool operator==(const PublishSettings &) const = default;
};
