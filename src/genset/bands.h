#pragma once

#include "support/clock.h"

#include <QList>
#include <QStringList>

#include <optional>

class Genset;

enum class ValueCondition { Normal, High, Low };
const QStringList &enumKeys(ValueCondition);
QString textOf(ValueCondition condition);

/// Of its nominal voltage. A lead battery that rests below this is about flat.
constexpr double lowestBatteryShare = 0.98;

/// What a band has to allow for.
struct Duty
{
    /// At rated speed and warmed up, so that voltage, frequency and oil pressure are due.
    bool isSteady = false;
    /// From warming up to the end of cooling, when a limit with `onlyRunning` applies.
    bool isAtSpeed = false;
    /// The starter or the heaters may be pulling the battery down.
    bool mayBeCranking = false;

    static Duty running() { return {true, true, false}; }
};

/// Where a value is normal, in the point's own unit. It is a guide, and raises no alarm.
struct Band
{
    std::optional<double> low;
    std::optional<double> high;
    /// How far back inside a value has to come to be normal again.
    double hysteresis = 0;

    bool isEmpty() const { return !low && !high; }
    ValueCondition judge(double value, std::optional<ValueCondition> before) const;

    /// From the rating, the other phases, what engines have in common, and the user's limits.
    static Band of(const Genset &genset, int point, const Duty &duty);
};

/// Keeps each value's condition from one reading to the next.
class BandWatch
{
public:
    /// Returns whether any condition changed.
    bool judge(const Genset &genset);
    /// Takes those that the genset's own station has judged, one for each point.
    bool adopt(const QList<std::optional<ValueCondition>> &conditions);

    /// Empty for a value that was not live, or had no band, when it was last judged.
    std::optional<ValueCondition> condition(int point) const { return m_conditions.value(point); }
    const QList<std::optional<ValueCondition>> &conditions() const { return m_conditions; }

private:
    QList<std::optional<ValueCondition>> m_conditions;
    /// The engine's duty as last seen, and when the request went out that first showed it.
    std::optional<Duty> m_duty;
    Millis m_steadySince{};
    Millis m_crankEndedAt{};
};
