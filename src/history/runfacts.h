#pragma once

#include "history/episode.h"
#include "history/eventlog.h"

// What the rest of the history says about a run. It is looked up, not stored with the run, and so
// is known for the runs of any file.

/// The alarm that stopped the engine: the first out, and a specific one before a common one. Empty
/// for a run that is going on or was stopped normally, and for an outage.
std::optional<LoggedEvent> shutdownOf(Database &database, const Episode &run);
/// The outage that the run began in. It has a time to load only if this run took the load.
std::optional<Episode> outageOf(Database &database, const Episode &run);
/// The run's range with margins, as far as they hold nothing of another run.
TimeRange ownRangeOf(Database &database, const Episode &run);

struct EpisodeWithEnd : Episode
{
    std::optional<LoggedEvent> shutdown;
    /// An outage in which the alarm Load not supplied was raised.
    bool hadDeadLoad = false;
};

QList<EpisodeWithEnd> withShutdowns(Database &database, const QList<Episode> &episodes);
