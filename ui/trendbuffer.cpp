#include "trendbuffer.h"

TrendBuffer::TrendBuffer(const Station &station)
    : m_station(station)
{
    connect(&m_timer, &QTimer::timeout, this, &TrendBuffer::sample);
    m_timer.start(1s);
}

QStringList TrendBuffer::pointIds(const Profile &profile)
{
    QStringList ids{"gen.power.active",    "engine.speed",  "gen.frequency",
                    "gen.voltage.a",       "gen.current.a", "engine.coolant_temperature",
                    "engine.oil_pressure", "engine.load",   "fuel.level",
                    "battery.voltage"};
    ids.removeIf([&](const QString &id) { return !profile.has(id); });
    return ids;
}

void TrendBuffer::sample()
{
    for (const Genset *genset : m_station.gensets()) {
        const Millis now = genset->clock().now();
        for (const QString &id : pointIds(genset->profile())) {
            std::deque<Sample> &samples = m_samples[{genset->id(), id}];
            const Value value = genset->value(id);
            samples.push_back(
                {now, value.isGood() ? std::optional(float(value.number)) : std::nullopt});
            while (now - samples.front().time > span)
                samples.pop_front();
        }
    }
}

QList<QList<QPointF>> TrendBuffer::runs(const Genset &genset, const QString &pointId) const
{
    QList<QList<QPointF>> result;
    const Millis now = genset.clock().now();
    std::optional<Millis> previous;
    for (const Sample &sample : m_samples.value({genset.id(), pointId})) {
        if (sample.value && (!previous || sample.time - *previous > 5s))
            result.emplaceBack();
        if (sample.value)
            result.last() << QPointF(toSeconds(sample.time - now) / 60, *sample.value);
        previous = sample.value ? std::optional(sample.time) : std::nullopt;
    }
    return result;
}
