#include "history/aggregate.h"

#include "history/packing.h"

#include <algorithm>
#include <cmath>

namespace {

// A mean is kept to one more decimal than its values.
constexpr double meanSteps = 10;

} // namespace

Slices::Slices(TimeRange range, int count, std::optional<Utc> until)
    : m_range(range)
    , m_until(std::min(range.to, until.value_or(range.to)))
    , m_slices(count)
{
}

TimeRange Slices::rangeOf(qsizetype index) const
{
    const auto edge = [this](qsizetype at) { return m_range.from + Utc(width() * double(at)); };
    return {edge(index), edge(index + 1)};
}

Aggregate Slices::total() const
{
    Aggregate total;
    for (const Aggregate &slice : m_slices) {
        total = {std::min(total.low, slice.low), std::max(total.high, slice.high),
                 total.integral + slice.integral, total.covered + slice.covered};
    }
    return total;
}

void Slices::add(const Segment &segment, double scale)
{
    const QList<Sample> &samples = segment.samples;
    for (qsizetype i = 0; i < samples.size(); ++i) {
        if (!samples[i].raw)
            continue;
        const double value = double(*samples[i].raw) * scale;
        spread(samples[i].time, i + 1 < samples.size() ? samples[i + 1].time : segment.end, value,
               value, value, 1);
    }
}

void Slices::add(TimeRange range, const Aggregate &aggregate, double scale)
{
    if (aggregate.hasData()) {
        spread(range.from, range.to, aggregate.low * scale, aggregate.mean() * scale,
               aggregate.high * scale, aggregate.covered / double(range.length()));
    }
}

// A value that lasted no time at all still counts for the lowest and the highest.
void Slices::spread(Utc from, Utc to, double low, double mean, double high, double share)
{
    if (from >= m_until || (from < m_range.from && to <= m_range.from))
        return;
    const double step = width();
    const auto begin = double(std::max(from, m_range.from) - m_range.from);
    const auto end = double(std::min(to, m_until) - m_range.from);
    qsizetype index = std::min(qsizetype(begin / step), m_slices.size() - 1);
    do {
        const double left = step * double(index);
        const double time =
            share * std::max(0.0, std::min(end, left + step) - std::max(begin, left));
        Aggregate &slice = m_slices[index];
        slice = {std::min(slice.low, low), std::max(slice.high, high), slice.integral + mean * time,
                 slice.covered + time};
        ++index;
    } while (index < m_slices.size() && step * double(index) < end);
}

// Four columns of one number for each slice: the ticks covered plus one (0 for no data), the step
// in the lowest value, the highest above that, and the mean above that.
QByteArray Slices::pack() const
{
    const qsizetype count = m_slices.size();
    QList<qint64> numbers(4 * count);
    qint64 previous = 0;
    for (qsizetype i = 0; i < count; ++i) {
        const Aggregate &slice = m_slices[i];
        if (!slice.hasData())
            continue;
        const qint64 low = std::llround(slice.low);
        numbers[i] = 1 + std::llround(slice.covered / sampleTick);
        numbers[count + i] = low - std::exchange(previous, low);
        numbers[2 * count + i] = std::llround(slice.high - slice.low);
        numbers[3 * count + i] = std::llround((slice.mean() - slice.low) * meanSteps);
    }
    return Packing::pack(numbers);
}

Slices Slices::unpack(Utc day, const QByteArray &blob)
{
    Slices slices = ofDay(day);
    const qsizetype count = slices.m_slices.size();
    const QList<qint64> numbers = Packing::unpack(blob);
    if (numbers.size() != 4 * count)
        Packing::failDamaged();
    double low = 0;
    for (qsizetype i = 0; i < count; ++i) {
        if (numbers[i] <= 0)
            continue;
        low += double(numbers[count + i]);
        const double covered = double(numbers[i] - 1) * sampleTick;
        const double mean = low + double(numbers[3 * count + i]) / meanSteps;
        slices.m_slices[i] = {low, low + double(numbers[2 * count + i]), mean * covered, covered};
    }
    return slices;
}
