#pragma once

#include "history/eventwords.h"
#include "history/journal.h"
#include "history/samplereader.h"

#include <QJsonArray>

/// Reads the site's own file, as rows for the central database. Each row is a JSON array, in the
/// order that `CentralWriter` expects.
namespace Outgoing {

struct Events
{
    /// id, time, genset, kind, subject, class, text, user, note
    QJsonArray rows;
    /// The last that was looked at, even if it is about another station's genset.
    std::optional<LoggedEvent> last;
    bool hasMore = false;
};

struct Samples
{
    QList<Series> series;
    /// index in `series`, time, value
    QJsonArray rows;
    /// index in `series`, time, low, mean, high, seconds
    QJsonArray hours;
    /// Everything before this has now been read.
    Utc until = 0;
    bool hasMore = false;
};

/// What tells this file from every other. Empty until the recorder has opened it.
QString fileId(Database &database);
/// Whether the event with this id is the one at this time, as it is unless the file was restored
/// from a backup.
bool hasEvent(Database &database, qint64 id, Utc time);
Events eventsAfter(Database &database, const EventWords &words, qint64 id);
/// Empty when there is nothing new. Keep `searched` for the genset's next turn.
std::optional<Samples> samplesAfter(Database &database, const QString &genset, Utc until,
                                    Journal::Mark &searched);
/// Those of the site's own gensets that were going on at this time or later.
QJsonArray runsSince(Database &database, const SiteSettings &site, Utc time);

} // namespace Outgoing
