#pragma once

#include "alarm/event.h"
#include "history/database.h"
#include "history/segment.h"

struct LoggedEvent : Event
{
    /// An alarm's name when it was first recorded, for when the site no longer has it.
    QString label;
    /// Rises in the order of recording, even if the wall clock was set back.
    qint64 id = 0;

    /// The samples that are kept for a shutdown or a trip. Empty for any other event.
    std::optional<TimeRange> recording() const;
};

struct EventFilter
{
    TimeRange range = TimeRange::always();
    /// Any, if they are empty.
    QStringList gensets;
    QList<EventKind> kinds;
    bool onlyRecordings = false;
    /// Every word has to be in the event's words, its genset's name, its user or its note.
    QString search;
    qint64 afterId = 0;
    qint64 throughId = std::numeric_limits<qint64>::max();
};

class EventWords;

namespace EventLog {

void append(Database &database, const LoggedEvent &event);

qint64 newestId(Database &database);
/// Newest first, beginning below `beforeId` if that is given.
QList<LoggedEvent> page(Database &database, const EventFilter &filter, const EventWords &words,
                        int most, std::optional<qint64> beforeId = {});
/// Oldest first, and one at a time.
void forEach(Database &database, const EventFilter &filter, const EventWords &words,
             const std::function<void(const LoggedEvent &)> &take);

} // namespace EventLog
