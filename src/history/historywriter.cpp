#include "history/historywriter.h"

#include "history/aggregate.h"
#include "history/roster.h"

#include <QUuid>

HistoryWriter::HistoryWriter(const QString &path)
    : m_database(path, Database::Access::Write)
{
}

SavedState HistoryWriter::takeOver()
{
    // The central database tells files apart by this.
    m_database.run("INSERT OR IGNORE INTO state VALUES ('file', ?)",
                   {QUuid::createUuid().toString(QUuid::WithoutBraces)});
    m_database.select("SELECT stretch FROM journal GROUP BY stretch ORDER BY min(id)", {},
                      [this](const QSqlQuery &row) { m_finished << row.value(0).toLongLong(); });
    const QVariant alarms = m_database.value("SELECT value FROM state WHERE key = 'alarms'");
    return {alarms.toString().toUtf8(), Episode::load(m_database, TimeRange::always(), true)};
}

void HistoryWriter::write(const QList<Batch> &batches)
{
    m_database.transaction([&] {
        for (const Batch &batch : batches) {
            for (const LoggedEvent &event : batch.events)
                EventLog::append(m_database, event);
            for (const Episode &episode : batch.episodes)
                episode.save(m_database);
            for (const GensetSettings &genset : batch.gensets)
                Roster::save(m_database, genset);
            if (batch.alarms) {
                m_database.run("INSERT OR REPLACE INTO state VALUES ('alarms', ?)",
                               {QString::fromUtf8(*batch.alarms)});
            }
            for (const StretchPart &part : batch.parts) {
                QList<Journal::Entry> entries;
                for (const StretchPart::Entry &entry : part.entries)
                    entries << Journal::Entry{seriesOf(part, entry.point), entry.sample};
                Journal::append(m_database, part.genset, part.stretch, part.range, entries);
                m_database.run("INSERT OR IGNORE INTO recorded_day VALUES (?)",
                               {floorTo(part.range.from, utcDay)});
                // After a fault, `takeOver` has listed stretches that are still going on.
                m_finished.removeAll(part.stretch);
                if (part.isLast) {
                    m_series.remove(part.stretch);
                    m_finished << part.stretch;
                }
            }
        }
    });
}

qint64 HistoryWriter::seriesOf(const StretchPart &part, int point)
{
    qint64 &id = m_series[part.stretch][point];
    if (id == 0) {
        const Point &described = part.profile->points[point];
        const QVariantList key{part.genset, described.id, described.unit, described.decimals()};
        m_database.run("INSERT OR IGNORE INTO series (genset, point, unit, decimals, label) VALUES "
                       "(?, ?, ?, ?, ?)",
                       key + QVariantList{described.label.text()});
        id = m_database
                 .value("SELECT id FROM series WHERE genset = ? AND point = ? AND unit = ? AND "
                        "decimals = ?",
                        key)
                 .toLongLong();
    }
    return id;
}

bool HistoryWriter::compactOne()
{
    if (m_finished.isEmpty())
        return false;
    const qint64 stretch = m_finished.takeFirst();
    m_database.transaction([&] {
        const Journal::Segments segments = Journal::segmentsOf(m_database, stretch);
        for (auto segment = segments.begin(); segment != segments.end(); ++segment)
            store(segment.key(), segment.value());
        m_database.run("DELETE FROM journal WHERE stretch = ?", {stretch});
    });
    return true;
}

void HistoryWriter::store(qint64 series, const Segment &segment)
{
    // Most points do not change from one hour to the next, and so cost one row a day.
    const Utc day = floorTo(segment.start, utcDay);
    const Sample &last = segment.samples.last();
    const bool isSteady = segment.samples.size() == 1 && last.time == segment.start;
    if (!isSteady
        || m_database.run("UPDATE segment SET end_ms = ? WHERE series = ? AND start_ms >= ? AND "
                          "end_ms = ? AND last_raw = ?",
                          {segment.end, series, day, segment.start, nullable(last.raw)})
               == 0) {
        m_database.run("INSERT INTO segment VALUES (?, ?, ?, ?, ?)",
                       {series, segment.start, segment.end, nullable(last.raw), segment.pack()});
    }

    const QVariant saved =
        m_database.value("SELECT data FROM rollup WHERE series = ? AND day_ms = ?", {series, day});
    Slices slices = saved.isNull() ? Slices::ofDay(day) : Slices::unpack(day, saved.toByteArray());
    slices.add(segment, 1);
    m_database.run("INSERT OR REPLACE INTO rollup VALUES (?, ?, ?)", {series, day, slices.pack()});
}
