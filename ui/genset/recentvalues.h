#pragma once

#include "genset/genset.h"
#include "history/aggregate.h"

/// One value's last quarter of an hour, in slots. A slot in which it was not live is a gap.
class RecentValues
{
public:
    static constexpr Millis span = 15min;
    static constexpr Millis slotLength = 10s;
    static constexpr int slotCount = span / slotLength;

    /// What the history has, in place of what has been gathered for the same time.
    void recall(const Slices &slices, const Clock &clock);
    void add(const Value &value, Millis now);
    /// Oldest first.
    QList<std::optional<double>> slotsUntil(Millis now) const;

private:
    QMap<qint64, double> m_slots;
};
