#include "outlets/postgres/centralwriter.h"

namespace {

QString timeIn(int column)
{
    return CentralDatabase::toTime(QString("(r->>%1)::bigint").arg(column));
}

const char *const fromRows = " FROM jsonb_array_elements(CAST(? AS jsonb)) r ";

} // namespace

CentralWriter::CentralWriter(const SiteSettings &site)
    : m_words(site)
    , m_central(site.history.postgres, CentralDatabase::Access::Write)
{
}

bool CentralWriter::readFile(const std::function<void(Database &)> &read)
{
    QString fileId;
    // A fault of the file is the recorder's to report, and to mend.
    const QString problem = problemOf([&] {
        Database database(m_words.site().historyPath(), Database::Access::Read);
        fileId = Outgoing::fileId(database);
        if (!fileId.isEmpty() && fileId == m_fileId)
            read(database);
    });
    if (!problem.isEmpty() || fileId.isEmpty())
        return false;
    if (fileId == m_fileId)
        return true;
    introduce(fileId);
    return readFile(read);
}

void CentralWriter::introduce(const QString &fileId)
{
    m_fileId = fileId;
    m_targets.clear();
    const QVariantList names{m_words.site().stationName(), fileId};
    if (m_central.run("UPDATE source SET station = ? WHERE file = ? RETURNING id", names).isNull())
        m_central.run("INSERT INTO source (station, file) VALUES (?, ?)", names);
    Utc lastTime = 0;
    m_central.select("SELECT id, last_event, " + CentralDatabase::fromTime("last_event_time") + ", "
                         + CentralDatabase::fromTime(
                             "(SELECT least(max(end_time), min(end_time) FILTER (WHERE is_open)) "
                             "FROM run WHERE source = source.id)")
                         + " FROM source WHERE file = ?",
                     {fileId}, [&](const QSqlQuery &row) {
                         m_source = row.value(0).toInt();
                         m_lastEvent = row.value(1).toLongLong();
                         lastTime = row.value(2).toLongLong();
                         m_runsSince = row.value(3).toLongLong();
                     });
    // If in doubt everything is offered again, and the key keeps out what is there already.
    bool isInStep = false;
    readFile([&](Database &database) {
        isInStep = Outgoing::hasEvent(database, m_lastEvent, lastTime);
    });
    if (!isInStep)
        m_lastEvent = 0;
}

bool CentralWriter::sendEvents()
{
    Outgoing::Events events;
    if (!readFile([&](Database &database) {
            events = Outgoing::eventsAfter(database, m_words, m_lastEvent);
        })
        || !events.last)
        return false;
    m_central.transaction([&] {
        // The ids then rise in the order of committing, which readers that keep up rely on.
        m_central.takeTurn();
        m_central.run("INSERT INTO event (source, local_id, time, genset, kind, subject, class, "
                      "text, user_name, note) "
                      "SELECT CAST(? AS integer), (r->>0)::bigint, "
                          + timeIn(1) + ", r->>2, r->>3, r->>4, r->>5, r->>6, r->>7, r->>8"
                          + fromRows + "ON CONFLICT DO NOTHING",
                      {m_source, events.rows});
        m_central.run("UPDATE source SET last_event = ?, last_event_time = "
                          + CentralDatabase::boundTime() + " WHERE id = ?",
                      {events.last->id, events.last->time, m_source});
    });
    m_lastEvent = events.last->id;
    return events.hasMore;
}

bool CentralWriter::sendSamples()
{
    QStringList gensets;
    readFile([&](Database &database) { gensets = SampleReader(database).gensets(); });
    const QString fileId = m_fileId;
    bool hasMore = false;
    for (const QString &genset : std::as_const(gensets)) {
        if (m_words.site().isFollowed(genset))
            continue;
        std::optional<Outgoing::Samples> samples;
        const Utc until = targetOf(genset).until;
        Journal::Mark searched = targetOf(genset).searched;
        if (!readFile([&](Database &database) {
                samples = Outgoing::samplesAfter(database, genset, until, searched);
            })
            || fileId != m_fileId)
            return false;
        targetOf(genset).searched = searched;
        if (samples) {
            store(targetOf(genset), *samples);
            hasMore = hasMore || samples->hasMore;
        }
    }
    return hasMore;
}

CentralWriter::Target &CentralWriter::targetOf(const QString &genset)
{
    Target &target = m_targets[genset];
    if (target.id != 0)
        return target;
    const GensetSettings *settings = m_words.site().genset(genset);
    const QVariantList values{m_words.site().nameOf(genset), settings ? settings->model : QString(),
                              m_source, genset};
    // One that the site no longer has keeps the name that it had.
    m_central.run(
        "INSERT INTO genset (name, model, source, genset) SELECT * FROM (VALUES (CAST(? AS text), "
        "CAST(? AS text), CAST(? AS integer), CAST(? AS text))) new (name, model, source, genset) "
        "WHERE NOT EXISTS (SELECT FROM genset WHERE source = new.source AND genset = new.genset)",
        values);
    if (settings)
        m_central.run("UPDATE genset SET name = ?, model = ? WHERE source = ? AND genset = ?",
                      values);
    m_central.select(
        "SELECT genset.id, " + CentralDatabase::fromTime("recorded_until")
            + ", series.id, point, unit FROM genset LEFT JOIN series ON series.genset = genset.id "
              "WHERE source = ? AND genset.genset = ?",
        {m_source, genset}, [&](const QSqlQuery &row) {
            target.id = row.value(0).toInt();
            target.until = row.value(1).toLongLong();
            target.series[{row.value(3).toString(), row.value(4).toString()}] =
                row.value(2).toInt();
        });
    return target;
}

void CentralWriter::store(Target &target, const Outgoing::Samples &samples)
{
    QJsonArray unknown;
    for (const Series &series : samples.series) {
        if (!target.series.contains({series.point, series.unit}))
            unknown << QJsonArray{series.point, series.unit, series.label};
    }
    if (!unknown.isEmpty()) {
        m_central.select(QString("INSERT INTO series (genset, point, unit, label) SELECT CAST(? AS "
                                 "integer), r->>0, r->>1, r->>2")
                             + fromRows + "ON CONFLICT DO NOTHING RETURNING id, point, unit",
                         {target.id, unknown}, [&](const QSqlQuery &row) {
                             target.series[{row.value(1).toString(), row.value(2).toString()}] =
                                 row.value(0).toInt();
                         });
    }
    QJsonArray ids;
    for (const Series &series : samples.series)
        ids << target.series.value({series.point, series.unit});

    // Two series here are one there if only their decimals differ, and then a value beats a gap.
    const QString select =
        "SELECT DISTINCT ON (1, 2) (CAST(? AS jsonb)->>(r->>0)::integer)::integer, " + timeIn(1);
    m_central.transaction([&] {
        m_central.run("INSERT INTO sample (series, time, value) " + select + ", (r->>2)::float8"
                          + fromRows
                          + "ORDER BY 1, 2, 3 ON CONFLICT (series, time) DO UPDATE SET value = "
                            "excluded.value "
                            "WHERE sample.value IS DISTINCT FROM excluded.value",
                      {ids, samples.rows});
        if (!samples.hours.isEmpty()) {
            m_central.run("INSERT INTO hour (series, time, low, mean, high, seconds) " + select
                              + ", (r->>2)::float8, (r->>3)::float8, (r->>4)::float8, (r->>5)::real"
                              + fromRows + "ON CONFLICT DO NOTHING",
                          {ids, samples.hours});
        }
        m_central.run("UPDATE genset SET recorded_until = " + CentralDatabase::boundTime()
                          + " WHERE id = ?",
                      {samples.until, target.id});
    });
    target.until = samples.until;
}

void CentralWriter::sendRuns()
{
    QJsonArray rows;
    readFile([&](Database &database) {
        rows = Outgoing::runsSince(database, m_words.site(), m_runsSince - utcHour);
    });
    if (rows.isEmpty())
        return;
    m_central.run(
        "INSERT INTO run SELECT CAST(? AS integer), (r->>0)::bigint, r->>1, r->>2, " + timeIn(3)
            + ", " + timeIn(4)
            + ", (r->>5)::float8, (r->>6)::boolean, (r->>7)::boolean, (r->>8)::float8, "
              "(r->>9)::float8, "
              "(r->>10)::float8, (r->>11)::float8"
            + fromRows
            + "ON CONFLICT (source, local_id) DO UPDATE SET (end_time, seconds, is_open, has_gaps, "
              "energy_kwh, peak_kw, fuel_litres, transfer_seconds) = (excluded.end_time, "
              "excluded.seconds, "
              "excluded.is_open, excluded.has_gaps, excluded.energy_kwh, excluded.peak_kw, "
              "excluded.fuel_litres, excluded.transfer_seconds) WHERE run IS DISTINCT FROM "
              "excluded",
        {m_source, rows});
    // An open one may be closed much later, with no change to its end.
    Utc since = Clock::system().utc();
    for (const auto &row : std::as_const(rows)) {
        if (row[6].toBool())
            since = std::min(since, row[4].toInteger());
    }
    m_runsSince = since;
}
