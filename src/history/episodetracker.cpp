#include "history/episodetracker.h"

#include "genset/fueloutlook.h"
#include "genset/headline.h"

#include <QRandomGenerator>

#include <cmath>

namespace {

constexpr Millis slowestPoll = 2min;

bool isBeingStopped(EngineState state)
{
    return state == EngineState::EnergiseToStop || state == EngineState::WaitForStop;
}

// A breaker that is closed on a dead generator supplies nothing.
bool isOnLoad(const Genset &genset)
{
    return genset.value("breaker.gen").isOn() && genset.situation().isGeneratorLive() != false;
}

// Against the rating it takes more than a wrong ratio, which is out by ten, or a mistyped rating.
Value believablePower(const Genset &genset)
{
    constexpr double mostOverApparent = 3;
    constexpr double mostOverRating = 20;
    Value power = genset.value("gen.power.active");
    if (!power.isGood())
        return power;
    const double kilowatts = std::abs(power.number);
    const Value apparent = genset.value("gen.power.apparent");
    // Readings from different moments may straddle a load step.
    const bool contradicts = apparent.isGood() && apparent.number != 0
                             && apparent.readAt == power.readAt
                             && kilowatts > mostOverApparent * (std::abs(apparent.number) + 1);
    if (contradicts
        || kilowatts > mostOverRating * genset.settings().rated.kilowatts.value_or(kilowatts))
        power.quality = Quality::Invalid;
    return power;
}

double hoursIn(Millis time)
{
    return toSeconds(time) / 3600;
}

} // namespace

EpisodeTracker::EpisodeTracker(EpisodeKind kind)
    : m_kind(kind)
{
}

void EpisodeTracker::resume(Episode episode, const Clock &clock)
{
    episode.hasGaps = true;
    if (m_progress) {
        episode.isOpen = false;
        m_ended << episode;
        return;
    }
    // Only the wall clock spans a restart.
    const Millis lastSeen = clock.now() - std::max(0ms, Millis(clock.utc() - episode.range.to));
    m_progress = Progress{episode, lastSeen - episode.duration, lastSeen, true};
    m_isInSight = false;
}

void EpisodeTracker::observe(const Genset &genset)
{
    const Millis now = genset.clock().now();
    const bool isRun = m_kind == EpisodeKind::Run;
    const std::optional<bool> isOn = isRun ? isEngineRunning(genset) : isMainsFailed(genset);
    if (!isOn || now - m_lastObserved > longestPause) {
        m_isInSight = false;
        m_lastQuiet.reset();
        m_runningSince.reset();
        if (m_progress && !m_progress->isStopping)
            m_progress->episode.hasGaps = true;
    }
    if (isEngineRunning(genset) != true)
        m_runningSince.reset();
    else if (!m_runningSince)
        m_runningSince = genset.value("engine.state").readAt;
    m_lastObserved = now;
    if (!isOn)
        return;

    const Millis readAt =
        genset.value(isRun ? "engine.state" : "mains.normal").readAt.value_or(now);
    const bool isStopping = isRun && isBeingStopped(genset.state());
    if (m_progress && m_progress->isStopping && m_isInSight) {
        m_progress->isStopping = isStopping;
        if (!isStopping && genset.state() != EngineState::StopFailure)
            end();
    }
    // After so long out of sight, it is more likely to be another one.
    if (m_progress && !m_isInSight
        && (!*isOn || m_progress->isStopping || readAt - m_progress->lastSeen > (isRun ? 1h : 24h)))
        end();
    if (*isOn && (!m_progress || !m_isInSight))
        begin(genset, readAt);
    m_isInSight = true;
    if (m_progress && !m_progress->isStopping) {
        measure(*m_progress, genset, readAt);
        m_progress->isStopping = isStopping;
    }
    if (!*isOn && !isStopping)
        end();
    if (!*isOn)
        m_lastQuiet = readAt;
    noteOffLoad(genset);
}

void EpisodeTracker::measure(Progress &progress, const Genset &genset, Millis readAt)
{
    progress.lastSeen = std::max(progress.lastSeen, readAt);
    progress.episode.duration = progress.lastSeen - progress.began;
    progress.episode.range.to = genset.clock().utcOf(progress.lastSeen);
    measurePower(progress, genset);
    measureFuelRate(progress, genset);
    measureFuelLevel(progress, genset);
    measureTransfer(progress, genset);
    countStarts(progress, genset);
}

void EpisodeTracker::noteOffLoad(const Genset &genset)
{
    const Value breaker = genset.value("breaker.gen");
    if (isOnLoad(genset))
        m_lastOffLoad.reset();
    else if (breaker.isOn())
        m_lastOffLoad = std::max(m_lastOffLoad, genset.value("gen.voltage.a").readAt);
    else if (breaker.isGood())
        m_lastOffLoad = breaker.readAt;
}

void EpisodeTracker::begin(const Genset &genset, Millis readAt)
{
    const Utc start = genset.clock().utcOf(readAt);
    const auto earlier = m_progress ? std::optional(m_progress->whole()) : std::nullopt;
    m_fuel.restart();
    m_progress = Progress{{.id = qint64(QRandomGenerator::global()->generate64() >> 1),
                           .genset = genset.id(),
                           .kind = m_kind,
                           .range = {start, start},
                           .hasGaps = !m_lastQuiet},
                          readAt,
                          readAt};
    m_progress->earlier = earlier;
    if (m_lastQuiet && m_kind == EpisodeKind::Outage)
        m_progress->onset = {*m_lastQuiet, genset.clock().now()};
}

void EpisodeTracker::end()
{
    if (auto progress = std::exchange(m_progress, std::nullopt)) {
        progress->episode.isOpen = false;
        m_ended << progress->whole();
    }
}

void EpisodeTracker::abandon()
{
    if (m_progress)
        m_progress->episode.hasGaps = true;
    end();
}

Episode EpisodeTracker::Progress::whole() const
{
    if (!earlier)
        return episode;
    Episode joined = *earlier;
    joined.append(episode);
    return joined;
}

// The engine may have stopped and started again out of sight, and only its counter can tell.
void EpisodeTracker::countStarts(Progress &progress, const Genset &genset)
{
    const Value starts = genset.value("counter.starts");
    if (!starts.isGood())
        return;
    const qint64 count = std::llround(starts.number);
    const Millis readAt = starts.readAt.value_or(0ms);
    if (std::optional<Episode> &earlier = progress.earlier;
        earlier && earlier->mostStarts && !progress.episode.mostStarts) {
        if (count > *earlier->mostStarts) {
            earlier->isOpen = false;
            m_ended << *earlier;
            earlier.reset();
            progress.isReported = false;
        } else if (readAt < progress.began) {
            return;
        }
    }
    const bool hasCountedThisStart = m_runningSince && readAt >= *m_runningSince;
    progress.episode.mostStarts = count + (hasCountedThisStart ? 0 : 1);
}

// Empty unless it is live, and was read in this episode. Losing one that was leaves a gap.
std::optional<EpisodeTracker::Reading>
EpisodeTracker::readingOf(Progress &progress, const Value &value, std::optional<Reading> &last)
{
    if (!value.isGood() && std::exchange(last, std::nullopt))
        progress.episode.hasGaps = true;
    const Millis time = value.readAt.value_or(0ms);
    // A follower may date the same reading a little earlier the second time.
    return value.isGood() && time >= progress.began
               ? std::optional(Reading{value.number, last ? std::max(time, last->time) : time})
               : std::nullopt;
}

void EpisodeTracker::measurePower(Progress &progress, const Genset &genset)
{
    const auto power = readingOf(progress, believablePower(genset), progress.power);
    if (!progress.power)
        progress.levels.clear();
    if (!power || (progress.power && progress.power->time == power->time))
        return;
    const Reading before = std::exchange(progress.power, power).value_or(*power);
    progress.episode.kilowattHours =
        progress.episode.kilowattHours.value_or(0)
        + (before.value + power->value) / 2 * hoursIn(power->time - before.time);
    notePower(progress, *power);
}

// On a full line the rate is read two minutes apart, so the nearest reading stands for each moment,
// also before the first and after the last.
void EpisodeTracker::measureFuelRate(Progress &progress, const Genset &genset)
{
    // The engine stands still for some of an outage.
    if (isEngineRunning(genset) != true) {
        progress.fuelRate.reset();
        progress.fuelCountedTo.reset();
        return;
    }
    const Millis countedTo = progress.fuelCountedTo.value_or(progress.lastSeen);
    const auto rate = readingOf(progress, believableFuelRate(genset), progress.fuelRate);
    progress.fuelCountedTo = countedTo;
    if (!rate || (!progress.fuelRate && rate->time < countedTo))
        return;
    progress.fuelCountedTo = progress.lastSeen;
    const std::optional<Reading> before = std::exchange(progress.fuelRate, rate);
    const Millis from =
        before ? (before->time + rate->time) / 2 : std::max(countedTo, rate->time - slowestPoll);
    const double litres = (before ? before->value : 0) * hoursIn(from - countedTo)
                          + rate->value * hoursIn(progress.lastSeen - from);
    // An ECU that sends no rate reads zero throughout, and the level has to speak.
    if (rate->value > 0 || progress.episode.fuelLitres)
        progress.episode.fuelLitres = progress.episode.fuelLitres.value_or(0) + litres;
}

void EpisodeTracker::measureFuelLevel(Progress &progress, const Genset &genset)
{
    const Value level = genset.value("fuel.level");
    if (!level.isGood() || level.number < 0 || level.number > 100)
        return;
    if (m_runningSince)
        m_fuel.add(level.number, level.readAt.value_or(0ms));
    progress.episode.fuelPercent = m_fuel.percentUsed();
}

// Every level is kept, so that a report can be asked later for any load and any time.
void EpisodeTracker::notePower(Progress &progress, const Reading &reading)
{
    Episode &episode = progress.episode;
    episode.peakKilowatts = std::max(episode.peakKilowatts.value_or(reading.value), reading.value);
    Millis since = reading.time;
    while (!progress.levels.isEmpty() && progress.levels.last().value >= reading.value)
        since = progress.levels.takeLast().time;
    progress.levels << Reading{reading.value, since};
    for (const Reading &level : std::as_const(progress.levels)) {
        Millis &hold = episode.holds[std::llround(level.value * 1000)];
        hold = std::max(hold, reading.time - level.time);
    }
}

void EpisodeTracker::measureTransfer(Progress &progress, const Genset &genset) const
{
    if (!progress.onset || !isOnLoad(genset))
        return;
    // With no read that found it off load, it was carrying the load already.
    const Window onset = *std::exchange(progress.onset, std::nullopt);
    const Millis longest = m_lastOffLoad ? genset.clock().now() - onset.after : 0ms;
    const Millis shortest = m_lastOffLoad ? std::max(0ms, *m_lastOffLoad - onset.by) : 0ms;
    progress.episode.transfer = (longest + shortest) / 2;
    progress.episode.uncertainty = (longest - shortest + 1ms) / 2;
    progress.isReported = false;
}

QList<Episode> EpisodeTracker::take(bool evenIfKnown)
{
    QList<Episode> episodes = std::exchange(m_ended, {});
    if (m_progress && (!std::exchange(m_progress->isReported, true) || evenIfKnown))
        episodes << m_progress->whole();
    return episodes;
}

std::optional<bool> isMainsFailed(const Genset &genset)
{
    const Mains mains = genset.situation().mains().value_or(Mains::Unknown);
    return mains == Mains::Unknown ? std::nullopt : std::optional(mains == Mains::Failed);
}
