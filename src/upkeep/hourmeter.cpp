#include "upkeep/hourmeter.h"

#include <algorithm>

std::optional<double> HourMeter::hours() const
{
    return counter ? std::optional(std::max(0.0, *counter + offset)) : std::nullopt;
}

bool HourMeter::take(double reading, Utc now)
{
    // For a counter of whole hours, and a clock that is a little out.
    constexpr double slack = 2;
    const double step = reading - counter.value_or(reading);
    const double hoursPassed = toSeconds(Millis(std::max<Utc>(0, now - readAt))) / 3600;
    const bool hasJumped = step < 0 || step > hoursPassed + slack;
    if (hasJumped)
        offset -= step;
    counter = reading;
    readAt = now;
    return hasJumped;
}
