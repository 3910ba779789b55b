#pragma once

#include <chrono>

using namespace std::chrono_literals;

/// A duration, or a reading of the monotonic clock.
using Millis = std::chrono::milliseconds;

/// The source of every age and deadline. It never follows the wall clock. Safe from any thread.
class Clock
{
public:
    virtual ~Clock() = default;
    virtual Millis now() const = 0;

    static const Clock &system();
};

inline double toSeconds(Millis duration)
{
    return std::chrono::duration<double>(duration).count();
}

inline Millis fromSeconds(double seconds)
{
    return std::chrono::round<Millis>(std::chrono::duration<double>(seconds));
}
