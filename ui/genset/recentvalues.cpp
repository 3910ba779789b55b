#include "ui/genset/recentvalues.h"

void RecentValues::recall(const Slices &slices, const Clock &clock)
{
    const Millis first = clock.now() - Millis(clock.utc() - slices.range().from);
    for (qsizetype index = 0; index < slices.all().size(); ++index) {
        if (const Aggregate &slice = slices.all()[index]; slice.hasData())
            m_slots[first / slotLength + index] = slice.mean();
    }
}

void RecentValues::add(const Value &value, Millis now)
{
    if (value.isGood())
        m_slots[now / slotLength] = value.number;
    m_slots.erase(m_slots.cbegin(),
                  std::as_const(m_slots).lowerBound(now / slotLength - slotCount));
}

QList<std::optional<double>> RecentValues::slotsUntil(Millis now) const
{
    QList<std::optional<double>> values;
    for (qint64 slot = now / slotLength - slotCount; slot <= now / slotLength; ++slot)
        values << (m_slots.contains(slot) ? std::optional(m_slots[slot]) : std::nullopt);
    return values;
}
