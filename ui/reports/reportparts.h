#pragma once

#include "history/eventwords.h"
#include "history/runfacts.h"
#include "report/reportframe.h"

/// The usual monthly test: a share of the rated power, held for a time.
struct LoadTest
{
    enum class Verdict { Held, NotHeld, NotShown, Unknown };

    double percent = 30;
    Millis time = 30min;

    /// Empty without a rating.
    std::optional<double> kilowattsFor(const GensetSettings &genset) const;
    /// A run with gaps can show that the load was held, but not that it was not.
    Verdict judge(const Episode &run, const GensetSettings &genset) const;
    QString requirement() const;
};

QString textOf(LoadTest::Verdict verdict);

/// `events` are newest first, as they come from the log.
void addEventTable(Report &report, const QList<LoggedEvent> &events, const EventWords &words,
                   bool withGenset, const QString &whenEmpty);

constexpr int mostReportedEvents = 500;
