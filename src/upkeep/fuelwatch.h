#pragma once

#include "support/clock.h"

#include <QList>

#include <optional>

/// Tells refuelling, and a fall that no engine explains, from a tank's level in percent. It goes by
/// the range of the readings over two minutes, or by the middle half of twenty while the float
/// swings.
class FuelWatch
{
public:
    struct Refill
    {
        double from = 0;
        double to = 0;
    };

    /// In the order of reading. Returns a refill once it has ended.
    std::optional<Refill> add(double level, bool isAtRest, Millis readAt);
    /// Empty until the level has been watched for long enough to say.
    std::optional<bool> hasDrop() const { return m_hasDrop; }

private:
    struct Level
    {
        double percent = 0;
        Millis readAt{};
    };

    /// Where the level lies for certain.
    struct Range
    {
        double low = 0;
        double high = 0;
    };

    bool swings() const;
    Range rangeSince(Millis start, bool isMiddleHalf) const;
    std::optional<Refill> judgeRefill(const Range &range, Millis window, Millis now);
    void judgeDrop(const Range &range, Millis now);

    /// Of the last hour, since the last gap.
    QList<Level> m_levels;
    std::optional<Millis> m_restingSince;
    /// The most that the tank has held for certain while at rest.
    std::optional<double> m_ceiling;
    /// The least that it has held for certain since it was last filled.
    std::optional<double> m_floor;
    /// How far a refill has got, and when it got there.
    std::optional<Level> m_rise;
    std::optional<bool> m_hasDrop;
    /// The lowest that a drop has got, and when.
    Level m_bottom;
};
