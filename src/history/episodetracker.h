#pragma once

#include "genset/genset.h"
#include "history/episode.h"
#include "history/fuelmeter.h"

/// Follows one genset's runs, or its outages, from live readings on the monotonic clock. It does no
/// I/O.
class EpisodeTracker
{
public:
    explicit EpisodeTracker(EpisodeKind kind);

    /// Takes up an episode that an earlier recording left open.
    void resume(Episode episode, const Clock &clock);
    /// Call it after every read, and every few seconds.
    void observe(const Genset &genset);
    /// For a genset that is no longer watched.
    void abandon();

    /// Those that have ended since the last call, and the one in progress if that is new or
    /// `evenIfKnown`.
    QList<Episode> take(bool evenIfKnown);

private:
    /// Something happened after one moment and by another.
    struct Window
    {
        Millis after{};
        Millis by{};
    };

    struct Reading
    {
        double value = 0;
        Millis time{};
    };

    /// The part of an episode that has been seen without a break.
    struct Progress
    {
        Episode episode;
        Millis began{};
        Millis lastSeen{};
        bool isReported = false;
        /// The engine is being stopped. The run has ended, unless the stop fails.
        bool isStopping = false;
        /// What was seen before the last gap. The start counter may yet show it to be another one.
        std::optional<Episode> earlier;
        std::optional<Window> onset;
        std::optional<Reading> power;
        std::optional<Reading> fuelRate;
        std::optional<Millis> fuelCountedTo;
        /// Rising levels of power, each with the time since when no reading has been below it.
        QList<Reading> levels;

        Episode whole() const;
    };

    void measure(Progress &progress, const Genset &genset, Millis readAt);
    void noteOffLoad(const Genset &genset);
    void begin(const Genset &genset, Millis readAt);
    void end();
    static std::optional<Reading> readingOf(Progress &progress, const Value &value,
                                            std::optional<Reading> &last);
    static void measurePower(Progress &progress, const Genset &genset);
    static void measureFuelRate(Progress &progress, const Genset &genset);
    void measureFuelLevel(Progress &progress, const Genset &genset);
    void countStarts(Progress &progress, const Genset &genset);
    void measureTransfer(Progress &progress, const Genset &genset) const;
    static void notePower(Progress &progress, const Reading &reading);

    EpisodeKind m_kind;
    std::optional<Progress> m_progress;
    /// The last read that showed it was not going on, if nothing has been missed since.
    std::optional<Millis> m_lastQuiet;
    std::optional<Millis> m_lastOffLoad;
    /// The first read that found the engine running, if every one since has.
    std::optional<Millis> m_runningSince;
    FuelMeter m_fuel;
    bool m_isInSight = false;
    Millis m_lastObserved{};
    QList<Episode> m_ended;
};

/// Empty when it is not known. A blackout counts at once, before the controller's own delay.
std::optional<bool> isMainsFailed(const Genset &genset);
