#pragma once

#include "support/clock.h"

#include <QDate>
#include <QJsonObject>

#include <optional>

/// Where one service interval stands.
struct ServiceStatus
{
    QString kind;
    /// It is due too while the journal has no entry of its kind.
    bool isDue = false;
    QDate lastDone;
    QDate dueOn;
    /// In the engine's hours.
    std::optional<double> dueAtHours;

    bool operator==(const ServiceStatus &) const = default;
};

/// What a genset's station knows of it beyond its readings. What is empty is not known.
struct UpkeepFacts
{
    std::optional<bool> isTagged = false;
    std::optional<Utc> lastStart;
    std::optional<Utc> lastTest;
    /// The controller's counter, carried on over any change of the controller.
    std::optional<double> engineHours;
    QList<ServiceStatus> services;
    /// From its recent runs on load.
    std::optional<double> litresPerKilowattHour;

    // Each raises an alarm.
    std::optional<bool> isTestOverdue;
    std::optional<bool> isServiceDue;
    std::optional<bool> hasFuelDrop;

    QStringList alarms() const;
    /// Null for any other alarm.
    const std::optional<bool> *stateOf(const QString &alarmId) const;
    /// The service that is due, or else each that is to come, in words.
    QString serviceText() const;

    QJsonObject toJson() const;
    /// What it cannot understand stays unknown.
    static UpkeepFacts fromJson(const QJsonObject &json);

    bool operator==(const UpkeepFacts &) const = default;
};
