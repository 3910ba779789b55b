#include "history/runfacts.h"

#include "genset/alarmtext.h"
#include "genset/state.h"
#include "support/enumkeys.h"

#include <algorithm>

namespace {

// The state and the alarms are separate reads, so either may be the first to show a shutdown.
constexpr Utc alarmLag = 10000;
// A trip and stop cools the engine first.
constexpr Utc longestStop = utcHour;
// The same for the state and the breaker, where the state is the one that is read less often.
constexpr Utc stateLag = 30000;

// Newest first.
QList<Episode> episodesBeside(Database &database, const Episode &run, EpisodeKind kind,
                              TimeRange range)
{
    QList<Episode> episodes = Episode::load(database, range);
    episodes.removeIf([&](const Episode &other) {
        return other.genset != run.genset || other.kind != kind || other.id == run.id;
    });
    return episodes;
}

// Whatever goes wrong from then on belongs to the next attempt.
Utc nextStartAfter(Database &database, const Episode &run)
{
    const Utc latest = run.range.to + alarmLag;
    const QVariant nextRun = database.value(
        "SELECT min(start_ms) FROM episode WHERE start_ms BETWEEN ? AND ? AND genset = ? AND kind "
        "= ? AND id != ?",
        {run.range.to, latest, run.genset, keyOf(run.kind), run.id});
    const QVariant nextAttempt = database.value(
        "SELECT min(time_ms) FROM event INDEXED BY event_by_time CROSS JOIN topic "
        "ON topic.id = event.topic WHERE time_ms BETWEEN ? AND ? AND genset = ? AND kind = ? "
        "AND subject IN (?, ?, ?)",
        {run.range.to, latest, run.genset, keyOf(EventKind::State), keyOf(EngineState::Preheat),
         keyOf(EngineState::FuelOutput), keyOf(EngineState::Crank)});
    return std::min(nextRun.isNull() ? latest : nextRun.toLongLong(),
                    nextAttempt.isNull() ? latest : nextAttempt.toLongLong());
}

bool tookTheLoad(Database &database, const Episode &run, const Episode &outage)
{
    if (!outage.transfer)
        return false;
    const Utc latest = outage.range.from + (*outage.transfer + outage.uncertainty).count();
    const Utc earliest = outage.range.from + (*outage.transfer - 2 * outage.uncertainty).count();
    return run.range.to >= earliest && run.range.from <= latest + stateLag
           && episodesBeside(database, run, EpisodeKind::Run, {earliest, run.range.from}).isEmpty();
}

bool hadDeadLoad(Database &database, const Episode &outage)
{
    return outage.kind == EpisodeKind::Outage
           && !database
                   .value("SELECT time_ms FROM event INDEXED BY event_by_time CROSS JOIN topic "
                          "ON topic.id = event.topic WHERE time_ms BETWEEN ? AND ? AND genset = ? "
                          "AND kind = ? AND subject = ? LIMIT 1",
                          {outage.range.from, outage.range.to + alarmLag, outage.genset,
                           keyOf(EventKind::AlarmRaised), QString(OwnAlarm::loadNotSupplied)})
                   .isNull();
}

} // namespace

std::optional<LoggedEvent> shutdownOf(Database &database, const Episode &run)
{
    if (run.kind != EpisodeKind::Run || run.isOpen)
        return std::nullopt;
    QList<LoggedEvent> raised;
    const auto take = [&](const QSqlQuery &row) {
        const auto text = [&](int column) { return row.value(column).toString(); };
        const Utc time = row.value(0).toLongLong();
        if (text(1) == keyOf(EventKind::AlarmRaised)) {
            raised << LoggedEvent{{.kind = EventKind::AlarmRaised,
                                   .genset = run.genset,
                                   .subject = text(2),
                                   .alarmClass = enumFromKey<AlarmClass>(text(3)),
                                   .time = time},
                                  text(4)};
        } else if (time < run.range.to - stateLag) {
            // The engine ran on after it.
            raised.removeIf([&](const LoggedEvent &event) { return event.subject == text(2); });
        }
    };
    database.select(
        "SELECT time_ms, kind, subject, class, label FROM event INDEXED BY event_by_time "
        "CROSS JOIN topic ON topic.id = event.topic WHERE time_ms >= ? AND time_ms < ? "
        "AND genset = ? AND kind IN (?, ?) AND class IN (?, ?) ORDER BY event.id",
        {std::max(run.range.from, run.range.to - longestStop), nextStartAfter(database, run),
         run.genset, keyOf(EventKind::AlarmRaised), keyOf(EventKind::AlarmCleared),
         keyOf(AlarmClass::Shutdown), keyOf(AlarmClass::TripStop)},
        take);
    for (const LoggedEvent &event : std::as_const(raised)) {
        if (!event.subject.endsWith(".common"))
            return event;
    }
    return raised.isEmpty() ? std::nullopt : std::optional(raised.first());
}

std::optional<Episode> outageOf(Database &database, const Episode &run)
{
    const QList<Episode> outages =
        episodesBeside(database, run, EpisodeKind::Outage, {run.range.from, run.range.from + 1});
    if (outages.isEmpty())
        return std::nullopt;
    Episode outage = outages.first();
    if (!tookTheLoad(database, run, outage))
        outage.transfer.reset();
    return outage;
}

TimeRange ownRangeOf(Database &database, const Episode &run)
{
    TimeRange range = run.rangeWithMargins();
    const TimeRange reach{range.from - alarmLag, range.to};
    for (const Episode &other : episodesBeside(database, run, EpisodeKind::Run, reach)) {
        if (other.range.from < run.range.from)
            range.from = std::max(range.from, std::min(run.range.from, other.range.to + alarmLag));
        else
            range.to = std::min(range.to, other.range.from);
    }
    return range;
}

QList<EpisodeWithEnd> withShutdowns(Database &database, const QList<Episode> &episodes)
{
    QList<EpisodeWithEnd> ended;
    for (const Episode &episode : episodes)
        ended << EpisodeWithEnd{episode, shutdownOf(database, episode),
                                hadDeadLoad(database, episode)};
    return ended;
}
