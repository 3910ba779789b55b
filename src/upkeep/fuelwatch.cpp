#include "upkeep/fuelwatch.h"

#include <algorithm>
#include <cmath>

namespace {

// In percent of the tank. Fuel that cools by 30 °C shrinks by 2.5, and any sensor flickers by 1.
constexpr double smallestChange = 5;
constexpr double smallestReversal = 2;

constexpr Millis sampleStep = 4s;
constexpr Millis steadyWindow = 2min;
constexpr Millis swingingWindow = 20min;
constexpr Millis memory = 1h;
// The engine may have run in a longer one.
constexpr Millis longestGap = 90s;

} // namespace

std::optional<FuelWatch::Refill> FuelWatch::add(double level, bool isAtRest, Millis readAt)
{
    if (!m_levels.isEmpty() && readAt - m_levels.last().readAt > longestGap) {
        m_levels.clear();
        m_restingSince.reset();
    }
    if (!isAtRest || !m_restingSince) {
        m_ceiling.reset();
        m_restingSince = isAtRest ? std::optional(readAt) : std::nullopt;
    }
    if (!m_levels.isEmpty() && readAt - m_levels.last().readAt < sampleStep)
        return std::nullopt;
    m_levels << Level{level, readAt};
    m_levels.removeIf([readAt](const Level &old) { return readAt - old.readAt > memory; });

    const bool isSwinging = swings();
    const Millis window = isSwinging ? swingingWindow : steadyWindow;
    if (readAt - m_levels.first().readAt < window)
        return std::nullopt;
    const Range range = rangeSince(readAt - window, isSwinging);
    if (m_restingSince && readAt - *m_restingSince >= window)
        judgeDrop(range, readAt);
    else if (!m_hasDrop || readAt - m_bottom.readAt >= memory)
        m_hasDrop = false;
    return judgeRefill(range, window, readAt);
}

// Burning and refuelling turn the level round once or twice in an hour. A float does so all the
// time.
bool FuelWatch::swings() const
{
    int legs = 0;
    double direction = 0;
    double extreme = m_levels.first().percent;
    for (const Level &level : m_levels) {
        const double step = level.percent - extreme;
        if (step * direction > 0) {
            extreme = level.percent;
        } else if (std::abs(step) >= smallestReversal) {
            ++legs;
            direction = step;
            extreme = level.percent;
        }
    }
    return legs > 2;
}

FuelWatch::Range FuelWatch::rangeSince(Millis start, bool isMiddleHalf) const
{
    // With the reading that was in force at the start.
    QList<double> levels;
    for (auto level = m_levels.crbegin(); level != m_levels.crend(); ++level) {
        levels << level->percent;
        if (level->readAt <= start)
            break;
    }
    std::ranges::sort(levels);
    const qsizetype margin = isMiddleHalf ? levels.size() / 4 : 0;
    return {levels[margin], levels[levels.size() - 1 - margin]};
}

std::optional<FuelWatch::Refill> FuelWatch::judgeRefill(const Range &range, Millis window,
                                                        Millis now)
{
    const double floor = std::min(m_floor.value_or(range.high), range.high);
    m_floor = floor;
    if (range.low - floor < smallestChange) {
        m_rise.reset();
        return std::nullopt;
    }
    if (!m_rise || range.low > m_rise->percent)
        m_rise = {range.low, now};
    if (range.high - range.low > 1 && now - m_rise->readAt < window)
        return std::nullopt;
    m_floor = range.high;
    m_rise.reset();
    return Refill{floor, (range.low + range.high) / 2};
}

// It ends when the fuel is back, or has not fallen further for an hour.
void FuelWatch::judgeDrop(const Range &range, Millis now)
{
    if (m_hasDrop == true) {
        if (range.high < m_bottom.percent - 1)
            m_bottom = {range.high, now};
        if (now - m_bottom.readAt < memory && range.low - m_bottom.percent < smallestChange)
            return;
        m_ceiling.reset();
    }
    const double ceiling = std::max(m_ceiling.value_or(range.low), range.low);
    m_ceiling = ceiling;
    m_hasDrop = ceiling - range.high >= smallestChange;
    if (m_hasDrop == true)
        m_bottom = {range.high, now};
}
