#pragma once

#include "history/database.h"
#include "history/segment.h"

#include <QMap>

enum class EpisodeKind { Run, Outage };
const QStringList &enumKeys(EpisodeKind);
QString textOf(EpisodeKind kind);

/// An engine's run, or a mains outage as one genset saw it. A figure that the model cannot measure
/// is empty.
struct Episode
{
    qint64 id = 0;
    QString genset;
    EpisodeKind kind = EpisodeKind::Run;
    /// By the wall clock, to when it was last seen going on.
    TimeRange range;
    /// The time that it was seen going on, by the monotonic clock.
    Millis duration{};
    bool isOpen = true;
    /// Some of it was not seen, so the figures are lower bounds.
    bool hasGaps = false;

    std::optional<double> kilowattHours;
    std::optional<double> peakKilowatts;
    std::optional<double> fuelLitres;
    /// Of the tank.
    std::optional<double> fuelPercent;
    /// From the mains failing to the generator on load, give or take the uncertainty.
    std::optional<Millis> transfer;
    Millis uncertainty{};
    /// For levels of power in watts, the longest time that every reading was at least that.
    QMap<qint64, Millis> holds;
    /// While it is open, the most that the start counter can read unless the engine starts again.
    std::optional<qint64> mostStarts;

    /// Takes in the part of it that was seen after a gap.
    void append(const Episode &later);
    Millis longestHold(double kilowatts) const;
    /// With a little of before and after, for a chart.
    TimeRange rangeWithMargins() const;

    void save(Database &database) const;
    /// Those that touch the range, newest first.
    static QList<Episode> load(Database &database, TimeRange range, bool onlyOpen = false);
};
