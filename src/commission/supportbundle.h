#pragma once

#include "commission/trafficlog.h"
#include "station/station.h"

/// Gathers what somebody far away needs to see, as one JSON file that its sender can read through.
/// It holds no password, hash, broker or database setting, and no user's name.
class SupportBundle
{
public:
    /// How long to leave it gathering traffic.
    static constexpr Millis usualTime = 5s;

    /// Begins to note the traffic of every open link.
    explicit SupportBundle(Station &station);

    QJsonObject toJson(const QString &historyPath) const;

private:
    const Station &m_station;
    std::map<QString, std::unique_ptr<TrafficLog>> m_logs;
};
