#include "commission/replay.h"

#include "poll/zerocheck.h"

#include <algorithm>
#include <numeric>

Replay::Replay(const Capture &capture)
    : m_site(capture.site)
    , m_began(capture.frames.first().time)
{
    TrafficDecoder decoder(m_site.links.first().type, m_site.gensets);
    std::map<std::tuple<int, Area, int>, QList<Millis>> reads;
    Millis at{};
    Utc previous = m_began;
    for (const WireFrame &frame : capture.frames) {
        // A wall clock that was set back during the capture does not turn ours back.
        at += Millis(std::max(Utc(0), frame.time - std::exchange(previous, frame.time)));
        for (const TrafficRow &row : decoder.feed(frame)) {
            if (row.genset >= 0 && (row.isAnswer || row.isFault))
                m_steps << Step{at,
                                {.genset = row.genset,
                                 .isAnswer = row.isAnswer,
                                 .block = row.block,
                                 .words = row.words}};
            if (row.genset >= 0 && row.block)
                reads[{row.genset, row.block->area, row.block->start}] << at;
        }
    }
    m_steps << Step{at};
    for (auto &[key, times] : reads) {
        std::adjacent_difference(times.begin(), times.end(), times.begin());
        times.removeFirst();
        std::ranges::sort(times);
        m_lifetimes[key] = 2 * times.value(times.size() / 2, 1min) + 1800ms;
    }
    connect(&m_timer, &QTimer::timeout, this, &Replay::play);
}

void Replay::start(const QList<Genset *> &gensets)
{
    m_gensets = gensets;
    setSpeed(1);
    m_timer.start(20ms);
}

void Replay::setSpeed(double speed)
{
    m_positionThen = position();
    m_realTimeThen = Clock::system().now();
    m_speed = speed;
}

// It waits at each step until that has been played, however fast the replay and busy the machine.
Millis Replay::now() const
{
    const Millis free =
        m_positionThen + fromSeconds(toSeconds(Clock::system().now() - m_realTimeThen) * m_speed);
    return origin + (m_next < m_steps.size() ? std::min(free, m_steps[m_next].at) : free);
}

void Replay::play()
{
    for (; m_next < m_steps.size() && position() >= m_steps[m_next].at; ++m_next)
        apply(m_steps[m_next]);
    if (m_next == m_steps.size()) {
        m_timer.stop();
        emit finished();
    }
}

void Replay::apply(const Step &step)
{
    const TrafficRow &row = step.row;
    if (row.genset < 0)
        return;
    Genset &genset = *m_gensets.at(row.genset);
    const Millis time = origin + step.at;
    int &silences = m_silences[row.genset];
    silences = row.isAnswer ? 0 : silences + 1;
    if (silences >= 3 && time - genset.lastContact().value_or(origin) >= 3s)
        genset.setContact(Contact::Offline);
    if (!row.block || isBlank(genset.profile(), *row.block, row.words))
        return;

    Millis contactLife = Millis::max();
    for (const auto &[key, life] : m_lifetimes)
        contactLife = std::get<0>(key) == row.genset ? std::min(contactLife, life) : contactLife;
    Reading reading{*row.block,
                    {},
                    row.words,
                    time,
                    time + m_lifetimes[{row.genset, row.block->area, row.block->start}],
                    time + contactLife};
    for (int index = 0; index < genset.profile().points.size(); ++index) {
        if (row.block->covers(genset.profile().points[index].block()))
            reading.points << index;
    }
    genset.apply(reading);
    genset.setContact(Contact::Online);
}
