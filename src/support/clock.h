#pragma once

#include <QtGlobal>

#include <chrono>

using namespace std::chrono_literals;

/// A duration, or a reading of the monotonic clock.
using Millis = std::chrono::milliseconds;

/// A moment, in milliseconds since 1970 began in UTC.
using Utc = qint64;

/// Safe from any thread.
class Clock
{
public:
    virtual ~Clock() = default;
    /// The source of every age, deadline and duration. It never follows the wall clock.
    virtual Millis now() const = 0;
    /// The wall clock, which may step either way. Only for saying when something happened.
    virtual Utc utc() const;
    Utc utcOf(Millis time) const { return utc() + (time - now()).count(); }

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
