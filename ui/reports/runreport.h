#pragma once

#include "ui/history/trenddata.h"
#include "ui/reports/reportparts.h"

/// The record of one run or load test.
struct RunReport
{
    EpisodeWithEnd run;
    /// The outage that it began in.
    std::optional<Episode> outage;
    TrendData chart;
    /// A slice for each row of the table.
    TrendData readings;
    QList<LoggedEvent> events;

    /// In any thread. `words` must know the run's genset.
    static RunReport read(Database &database, const EventWords &words, const Episode &run);
    /// In the GUI thread, and the present language.
    Report compose(const EventWords &words, const LoadTest &test, bool isSimulation) const;
};
