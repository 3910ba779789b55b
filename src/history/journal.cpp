#include "history/journal.h"

#include "history/packing.h"

namespace {

QList<Journal::Segments> readJournal(Database &database, const QString &condition,
                                     const QVariantList &values, const QSet<qint64> *wanted)
{
    QMap<qint64, Journal::Segments> stretches;
    QHash<qint64, Utc> ends;
    database.select(
        "SELECT stretch, start_ms, end_ms, data FROM journal WHERE " + condition + " ORDER BY id",
        values, [&](const QSqlQuery &row) {
            const qint64 stretch = row.value(0).toLongLong();
            const Utc start = row.value(1).toLongLong();
            ends[stretch] = row.value(2).toLongLong();
            const QList<qint64> numbers = Packing::unpack(row.value(3).toByteArray());
            Journal::Segments &segments = stretches[stretch];
            for (qsizetype i = 0; i + 2 < numbers.size(); i += 3) {
                if (wanted && !wanted->contains(numbers[i]))
                    continue;
                if (numbers[i + 1] < 0 || numbers[i + 1] > utcDay)
                    Packing::failDamaged();
                Segment &segment = segments[numbers[i]];
                segment.start = start;
                segment.samples << Sample{start + numbers[i + 1] / 2 * sampleTick,
                                          numbers[i + 1] % 2 == 0 ? std::optional(numbers[i + 2])
                                                                  : std::nullopt};
            }
        });
    for (auto stretch = stretches.begin(); stretch != stretches.end(); ++stretch) {
        for (Segment &segment : *stretch)
            segment.end = ends[stretch.key()];
    }
    return stretches.values();
}

} // namespace

// Three numbers each: the series, the ticks since the start (doubled, and odd for a gap), the
// value.
void Journal::append(Database &database, const QString &genset, qint64 stretch, TimeRange range,
                     const QList<Entry> &entries)
{
    QList<qint64> numbers;
    for (const auto &[series, sample] : entries) {
        numbers << series << (sample.time - range.from) / sampleTick * 2 + (sample.raw ? 0 : 1)
                << sample.raw.value_or(0);
    }
    database.run(
        "INSERT INTO journal (genset, stretch, start_ms, end_ms, data) VALUES (?, ?, ?, ?, ?)",
        {genset, stretch, range.from, range.to, Packing::pack(numbers, false)});
}

Journal::Segments Journal::segmentsOf(Database &database, qint64 stretch)
{
    return readJournal(database, "stretch = ?", {stretch}, nullptr).value(0);
}

QList<Journal::Segments> Journal::segmentsOf(Database &database, const QString &genset,
                                             TimeRange range, const QSet<qint64> &series)
{
    return readJournal(database, "start_ms BETWEEN ? AND ? AND genset = ?",
                       {range.from - utcHour, range.to, genset}, &series);
}

std::optional<Journal::Stretch> Journal::newestOf(Database &database, const QString &genset,
                                                  Mark &searched)
{
    Mark last;
    database.select("SELECT id, stretch FROM journal ORDER BY id DESC LIMIT 1", {},
                    [&](const QSqlQuery &row) {
                        last = {row.value(0).toLongLong(), row.value(1).toLongLong()};
                    });
    std::optional<Stretch> newest;
    database.select("SELECT stretch, start_ms, end_ms FROM journal WHERE genset = ? AND id > "
                    "coalesce((SELECT id FROM journal WHERE id = ? AND stretch = ?), 0) "
                    "ORDER BY id DESC LIMIT 1",
                    {genset, searched.id, searched.stretch}, [&](const QSqlQuery &row) {
                        newest = Stretch{row.value(0).toLongLong(),
                                         {row.value(1).toLongLong(), row.value(2).toLongLong()}};
                    });
    if (!newest)
        searched = last;
    return newest;
}

// No sample is later than the end of the row that holds it.
std::optional<Journal::Segments> Journal::changesSince(Database &database, const QString &genset,
                                                       qint64 stretch, Utc time)
{
    Mark before;
    database.select("SELECT id, stretch FROM journal WHERE genset = ? AND (end_ms < ? OR "
                    "stretch != ?) ORDER BY id DESC LIMIT 1",
                    {genset, time, stretch}, [&](const QSqlQuery &row) {
                        before = {row.value(0).toLongLong(), row.value(1).toLongLong()};
                    });
    if (before.id == 0 || before.stretch != stretch)
        return std::nullopt;
    return readJournal(database, "id > ? AND stretch = ?", {before.id, stretch}, nullptr).value(0);
}
