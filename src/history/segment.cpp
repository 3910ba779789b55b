#include "history/segment.h"

#include "history/packing.h"

// The count, every step in time (doubled, and odd for a gap), and every step in value. Keeping the
// two kinds apart compresses better.
QByteArray Segment::pack() const
{
    QList<qint64> times{samples.size()};
    QList<qint64> values;
    Utc time = start;
    qint64 value = 0;
    for (const Sample &sample : samples) {
        times << (sample.time - std::exchange(time, sample.time)) / sampleTick * 2
                     + (sample.raw ? 0 : 1);
        if (sample.raw)
            values << *sample.raw - std::exchange(value, *sample.raw);
    }
    return Packing::pack(times + values);
}

Segment Segment::unpack(Utc start, Utc end, const QByteArray &blob)
{
    const QList<qint64> numbers = Packing::unpack(blob);
    const qint64 count = numbers.value(0, -1);
    if (count < 0 || count >= numbers.size())
        Packing::failDamaged();
    Segment segment{start, end};
    segment.samples.reserve(count);
    Utc time = start;
    quint64 value = 0;
    qsizetype nextValue = count + 1;
    for (qsizetype i = 1; i <= count; ++i) {
        const bool isGap = numbers[i] % 2 != 0;
        if (numbers[i] < 0 || numbers[i] > utcDay || (!isGap && nextValue == numbers.size()))
            Packing::failDamaged();
        time += numbers[i] / 2 * sampleTick;
        if (!isGap)
            value += quint64(numbers[nextValue++]);
        segment.samples << Sample{time, isGap ? std::nullopt : std::optional(qint64(value))};
    }
    return segment;
}
