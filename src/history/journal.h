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

/// One row. Its id alone will not do, since ids are used again after compaction.
struct Mark
{
    qint64 id = 0;
    qint64 stretch = 0;
};

struct Stretch
{
    qint64 id = 0;
    TimeRange range;
};

void append(Database &database, const QString &genset, qint64 stretch, TimeRange range,
            const QList<Entry> &entries);
Segments segmentsOf(Database &database, qint64 stretch);
/// For each of the genset's stretches that touch the range, these series only.
QList<Segments> segmentsOf(Database &database, const QString &genset, TimeRange range,
                           const QSet<qint64> &series);

// These two read from the journal's end, so that they cost no more as the hour goes on.

/// The one written last, which is not the latest if the clock was set back. `searched` is the
/// caller's to keep for this genset: it says how far the journal is known to hold nothing of it.
std::optional<Stretch> newestOf(Database &database, const QString &genset, Mark &searched);
/// At least the changes from this time on, but not the values that held before. Empty unless the
/// stretch is the genset's newest, and was already being written before then.
std::optional<Segments> changesSince(Database &database, const QString &genset, qint64 stretch,
                                     Utc time);

} // namespace Journal
