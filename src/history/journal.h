#pragma once

#include "history/database.h"
#include "history/segment.h"

/// Where samples wait, safe from a crash, until their hour is over and they are compacted. Its rows
/// belong to stretches: one genset's unbroken recording within one hour, which begins with every
/// value that was live.
namespace Journal {

struct Entry
{
    qint64 series = 0;
    Sample sample;
};

/// By series.
using Segments = QHash<qint64, Segment>;

void append(Database &database, const QString &genset, qint64 stretch, TimeRange range,
            const QList<Entry> &entries);
Segments segmentsOf(Database &database, qint64 stretch);
/// For each of the genset's stretches that touch the range, these series only.
QList<Segments> segmentsOf(Database &database, const QString &genset, TimeRange range,
                           const QSet<qint64> &series);

} // namespace Journal
