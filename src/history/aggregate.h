#pragma once

#include "history/segment.h"

#include <limits>

/// What a value did during one slice of time.
struct Aggregate
{
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();
    /// Of the value over time, and the milliseconds for which there was a value.
    double integral = 0;
    double covered = 0;

    bool hasData() const { return low <= high; }
    double mean() const { return covered > 0 ? integral / covered : (low + high) / 2; }
};

/// A range of time cut into equal slices: the pixel columns of a chart, the rows of a report, or
/// the quarter hours of a day's roll-up. The lowest and highest values survive any slicing.
class Slices
{
public:
    static constexpr Utc rollUpStep = utcHour / 4;

    Slices() = default;
    /// What comes after `until` is left out.
    Slices(TimeRange range, int count, std::optional<Utc> until = {});
    static Slices ofDay(Utc day) { return {{day, day + utcDay}, int(utcDay / rollUpStep)}; }

    const TimeRange &range() const { return m_range; }
    const QList<Aggregate> &all() const { return m_slices; }
    double width() const { return double(m_range.length()) / double(m_slices.size()); }
    TimeRange rangeOf(qsizetype index) const;
    /// Whether there was a value throughout.
    bool isWhole(qsizetype index) const { return m_slices[index].covered > width() * (1 - 1e-6); }
    Aggregate total() const;

    /// `scale` turns raw numbers into values.
    void add(const Segment &segment, double scale);
    /// Spreads a coarser slice evenly over its range.
    void add(TimeRange range, const Aggregate &aggregate, double scale);

    // For a day of raw numbers.
    QByteArray pack() const;
    static Slices unpack(Utc day, const QByteArray &blob);

private:
    void spread(Utc from, Utc to, double low, double mean, double high, double share);

    TimeRange m_range;
    Utc m_until = 0;
    QList<Aggregate> m_slices;
};
