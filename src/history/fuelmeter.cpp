#include "history/fuelmeter.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace {

// A rise of more than this is refuelling, and less is the fuel sloshing or warming.
constexpr double smallestRefill = 5;
// Any sensor flickers by one step.
constexpr double smallestSwing = 2;
constexpr Millis averagingTime = 2min;
// A level that has not changed is kept this often, so that a fast link does not make it dear.
constexpr Millis averagingStep = 900ms;

} // namespace

void FuelMeter::Fall::add(double level)
{
    const double drop = countedTo.value_or(level) - level;
    // A refill is followed to its top, however slowly it gets there.
    isRefilling = isRefilling ? drop < smallestSwing : drop < -smallestRefill;
    if (!isRefilling)
        total += std::max(0.0, drop);
    if (isRefilling ? drop < 0 : drop >= 0)
        countedTo = level;
}

void FuelMeter::restart()
{
    m_recent.clear();
    m_asRead = {};
    m_averaged = {};
}

void FuelMeter::add(double level, Millis readAt)
{
    m_asRead.add(level);
    m_swings = m_swings || isSwingBackTo(level);
    if (!m_recent.isEmpty() && readAt - m_recent.last().readAt < averagingStep
        && level == m_recent.last().percent)
        return;
    m_recent << Level{level, readAt};
    const auto isOld = [readAt](const Level &one) { return readAt - one.readAt >= averagingTime; };
    if (m_recent.removeIf(isOld) > 0)
        m_averaged.add(average());
}

// Neither burning nor refuelling takes the level away and then, so soon, back to where it was.
bool FuelMeter::isSwingBackTo(double level) const
{
    double nearest = std::numeric_limits<double>::infinity();
    for (const Level &earlier : m_recent) {
        const double distance = std::abs(earlier.percent - level);
        if (distance >= smallestSwing && nearest <= distance / 4)
            return true;
        nearest = std::min(nearest, distance);
    }
    return false;
}

// Of the middle half, so that a sensor which drops out for a moment does not pull it down.
double FuelMeter::average() const
{
    QList<double> levels;
    for (const Level &level : m_recent)
        levels << level.percent;
    std::ranges::sort(levels);
    const qsizetype quarter = levels.size() / 4;
    return std::accumulate(levels.cbegin() + quarter, levels.cend() - quarter, 0.0)
           / double(levels.size() - 2 * quarter);
}
