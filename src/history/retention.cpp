#include "history/retention.h"

#include <QDateTime>
#include <QTimeZone>

namespace {

constexpr int seriesAtOnce = 100;
constexpr int eventsAtOnce = 5000;

} // namespace

Retention::Retention(const HistorySettings &settings, Utc now)
    : m_now(now)
    , m_samplesFrom(now - settings.fullDays * utcDay)
    , m_recordsFrom(QDateTime::fromMSecsSinceEpoch(now, QTimeZone::utc())
                        .addYears(-settings.years)
                        .toMSecsSinceEpoch())
{
}

// A clock that is wrong by years must not wipe the record: after such a leap it is believed only
// once seven days have been recorded by it.
bool Retention::isClockCredible(Database &database) const
{
    const QVariant oldest =
        database.value("SELECT min(day_ms) FROM (SELECT day_ms FROM recorded_day "
                       "WHERE day_ms <= ? ORDER BY day_ms DESC LIMIT 7)",
                       {m_now});
    return !oldest.isNull() && m_now - oldest.toLongLong() <= 366 * utcDay;
}

bool Retention::step(Database &database)
{
    if (!isClockCredible(database))
        return false;
    bool hasMore = true;
    database.transaction([&] {
        if (m_nextSeries <= database.value("SELECT max(id) FROM series").toLongLong()) {
            const QVariantList some{m_nextSeries, m_nextSeries + seriesAtOnce - 1};
            m_nextSeries += seriesAtOnce;
            const QString theirs = "series IN (SELECT id FROM series WHERE id BETWEEN ? AND ?)";
            database.run("DELETE FROM segment WHERE " + theirs + R"( AND start_ms < ? AND end_ms < ?
                AND NOT EXISTS (SELECT 1 FROM recording JOIN series USING (genset)
                    WHERE series.id = segment.series AND recording.end_ms >= max(segment.start_ms, ?)
                    AND recording.start_ms BETWEEN segment.start_ms - ? AND segment.end_ms))",
                         some + QVariantList{m_samplesFrom, m_samplesFrom, m_recordsFrom, utcHour});
            database.run("DELETE FROM rollup WHERE " + theirs + " AND day_ms < ?",
                         some + QVariantList{m_recordsFrom - utcDay});
            return;
        }
        hasMore =
            database.run(
                "DELETE FROM event WHERE id IN (SELECT id FROM event WHERE time_ms < ? LIMIT ?)",
                {m_recordsFrom, eventsAtOnce})
            == eventsAtOnce;
        database.run("DELETE FROM episode WHERE end_ms < ? AND NOT is_open", {m_recordsFrom});
        database.run("DELETE FROM recording WHERE end_ms < ?", {m_recordsFrom});
    });
    return hasMore;
}
