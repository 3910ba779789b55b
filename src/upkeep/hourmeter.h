#pragma once

#include "support/clock.h"

#include <optional>

/// An engine's running hours, from a counter that begins anew when its controller is replaced.
struct HourMeter
{
    /// As last read, and when.
    std::optional<double> counter;
    Utc readAt = 0;
    /// What the engine has run beyond what the counter shows.
    double offset = 0;

    std::optional<double> hours() const;
    /// Returns whether the counter fell, or rose by more than the time that has passed.
    bool take(double reading, Utc now);
};
