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
// A sensor that drops out is back by then.
constexpr Millis longestDropOut = 30s;
// In percent of the tank. The coarsest sensors count in quarters.
constexpr double largestSensorStep = 25;
constexpr double fastestBurnInAMinute = 1;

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
    m_droppedAt.reset();
    m_asRead = {};
    m_averaged = {};
}

void FuelMeter::add(double level, Millis readAt)
{
    if (isSuddenDropTo(level)) {
        m_droppedAt = m_droppedAt.value_or(readAt);
        if (readAt - *m_droppedAt < longestDropOut)
            return;
        if (!couldBeAStepTo(level)) {
            m_recent.clear();
            m_asRead = {.total = m_asRead.total};
            m_averaged = {.total = m_averaged.total};
        }
    }
    m_droppedAt.reset();
    if (m_recent.isEmpty() || level != m_recent.last().percent)
        m_changedAt = readAt;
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

bool FuelMeter::isSuddenDropTo(double level) const
{
    return !m_recent.isEmpty() && std::ranges::all_of(m_recent, [level](const Level &earlier) {
        return earlier.percent - level > smallestRefill;
    });
}

// A coarse sensor stands still while the fuel of its next step is burnt.
bool FuelMeter::couldBeAStepTo(double level) const
{
    const double minutes = toSeconds(m_droppedAt.value_or(m_changedAt) - m_changedAt) / 60;
    return level > 0
           && m_recent.last().percent - level
                  <= std::min(largestSensorStep, smallestRefill + fastestBurnInAMinute * minutes);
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
