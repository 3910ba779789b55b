#pragma once

#include "commission/trafficlog.h"
#include "desk/desk.h"

/// Gathers what somebody far away needs to see, as one JSON file that its sender can read through.
/// It holds no password, hash, broker or database setting, and no user's name.
class SupportBundle
{
public:
    /// How long to leave it gathering traffic.
    static constexpr Millis usualTime = 5s;

    /// Begins to note the traffic of every open link.
    explicit SupportBundle(Desk &desk);

    QJsonObject toJson(const QString &historyPath) const;

private:
    const Desk &m_desk;
    std::map<QString, std::unique_ptr<TrafficLog>> m_logs;
};
