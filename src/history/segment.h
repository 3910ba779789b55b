#pragma once

#include "support/clock.h"

#include <QList>

#include <optional>

/// The times of samples are whole numbers of these milliseconds: about one request on the wire.
constexpr Utc sampleTick = 100;
constexpr Utc utcHour = 3600000;
constexpr Utc utcDay = 24 * utcHour;

/// Longer than this between two looks at a genset, and the program was suspended and saw nothing.
constexpr Millis longestPause = 15s;

constexpr Utc floorTo(Utc time, Utc step)
{
    return time - (time % step + step) % step;
}

struct TimeRange
{
    Utc from = 0;
    Utc to = 0;

    /// Wide enough for any date, and narrow enough to do sums with.
    static constexpr TimeRange always() { return {0, Utc(1) << 48}; }
    Utc length() const { return to - from; }
    bool operator==(const TimeRange &) const = default;
};

struct Sample
{
    Utc time = 0;
    /// The value in units of its last decimal. Empty where a gap begins.
    std::optional<qint64> raw;

    bool operator==(const Sample &) const = default;
};

/// One point's changes over a spell of recording. Each value holds until the next sample, and the
/// last until the end. Nothing is known outside it, so a crash leaves a gap without writing one.
struct Segment
{
    Utc start = 0;
    Utc end = 0;
    QList<Sample> samples;

    QByteArray pack() const;
    static Segment unpack(Utc start, Utc end, const QByteArray &blob);
};
