#include "history/sampler.h"

#include "history/samplereader.h"

#include <QRandomGenerator>

#include <algorithm>
#include <cmath>

Sampler::Sampler(const Genset &genset, Utc epoch)
    : m_genset(genset)
    , m_epoch(epoch)
    , m_part{genset.id(), genset.settings().profile()}
{
    const QList<Point> &points = genset.profile().points;
    for (int index = 0; index < points.size(); ++index) {
        if (isRecorded(points[index]))
            m_tracks << Track{index, std::pow(10.0, points[index].decimals())};
    }
    begin(floorTo(m_epoch + genset.clock().now().count(), sampleTick));
}

void Sampler::begin(Utc start)
{
    m_part.stretch = qint64(QRandomGenerator::global()->generate64() >> 1);
    m_part.range = {start, start};
    m_part.entries.clear();
    m_hasData = false;
    for (Track &track : m_tracks) {
        if (track.last.raw)
            add(track, start, track.last.raw);
    }
}

void Sampler::add(Track &track, Utc time, std::optional<qint64> raw)
{
    track.last = {std::max({time, track.last.time, m_part.range.from}), raw};
    m_part.entries << StretchPart::Entry{track.point, track.last};
    m_hasData = true;
}

void Sampler::scan()
{
    const Utc now = floorTo(m_epoch + m_genset.clock().now().count(), sampleTick);
    // A gap begins when the value was last seen to be live.
    const bool wasAway = now - m_part.range.to > longestPause.count();
    for (Track &track : m_tracks) {
        if (track.last.raw && (wasAway || !m_genset.value(track.point).isGood()))
            add(track, m_part.range.to, std::nullopt);
    }
    if (const Utc hourEnd = floorTo(m_part.range.from, utcHour) + utcHour; now >= hourEnd) {
        m_part.range.to = hourEnd;
        m_finished = take(true);
        begin(floorTo(now, utcHour));
    }
    for (Track &track : m_tracks) {
        const Value value = m_genset.value(track.point);
        if (const qint64 raw = std::llround(value.number * track.scale);
            value.isGood() && track.last.raw != raw)
            add(track, floorTo(m_epoch + value.readAt.value_or(0ms).count(), sampleTick), raw);
    }
    m_part.range.to = now;
}

QList<StretchPart> Sampler::take(bool isLast)
{
    QList<StretchPart> parts = std::exchange(m_finished, {});
    m_part.isLast = isLast;
    if (m_hasData)
        parts << m_part;
    m_part.entries.clear();
    return parts;
}
