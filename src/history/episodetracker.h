#pragma once

#include "episode.h"
#include "genset.h"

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

    struct Progress
    {
        Episode episode;
        Millis began{};
        Millis lastSeen{};
        bool isReported = false;
        std::optional<Window> onset;
        std::optional<Reading> power;
        std::optional<Reading> fuelRate;
        std::optional<Millis> fuelCountedTo;
        std::optional<double> lowestLevel;
        /// Rising levels of power, each with the time since when no reading has been below it.
        QList<Reading> levels;
    };

    void begin(const Genset &genset, Millis readAt);
    void end();
    static std::optional<Reading> readingOf(Progress &progress, const Value &value,
                                            std::optional<Reading> &last);
    static void measurePower(Progress &progress, const Genset &genset);
    static void measureFuelRate(Progress &progress, const Genset &genset);
    static void measureFuelLevel(Progress &progress, const Genset &genset);
    void measureTransfer(Progress &progress, const Genset &genset) const;
    static void notePower(Progress &progress, const Reading &reading);
    static void loseSight(Progress &progress);

    EpisodeKind m_kind;
    std::optional<Progress> m_progress;
    /// The last read that showed it was not going on, if nothing has been missed since.
    std::optional<Millis> m_lastQuiet;
    std::optional<Millis> m_lastOffLoad;
    bool m_isInSight = false;
    Millis m_lastObserved{};
    QList<Episode> m_ended;
};
