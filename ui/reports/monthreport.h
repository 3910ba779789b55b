#pragma once

#include "desk/desk.h"
#include "history/samplereader.h"
#include "ui/reports/reportparts.h"

#include <QDate>

/// A site's calendar month, in local time.
struct MonthReport
{
    QDate month;
    /// To the present, in the present month.
    TimeRange range;
    QList<EpisodeWithEnd> episodes;
    QList<LoggedEvent> shutdowns;
    QList<LoggedEvent> upkeepEvents;
    // By genset id.
    QHash<QString, int> warningCounts;
    QHash<QString, Aggregate> power;
    QHash<QString, double> recordedMilliseconds;

    /// In any thread.
    static MonthReport read(Database &database, const EventWords &words, QDate month, Utc now);
    /// In the present language.
    Report compose(const EventWords &words, const LoadTest &test, bool isSimulation) const;

    /// For the present readiness and the journal, which are not in the history. Null for neither.
    const Desk *desk = nullptr;

private:
    void addUpkeep(Report &report, const EventWords &words) const;
    bool hasRecordOf(const QString &gensetId) const;
    QStringList rowOf(const GensetSettings &genset, const QString &name,
                      const LoadTest &test) const;
};
