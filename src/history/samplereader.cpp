#include "history/samplereader.h"

#include "history/journal.h"

#include <cmath>

namespace {

// Up to this, which covers the longest day of daylight saving, a trend reads every sample.
constexpr Utc longestFullTrend = 26 * utcHour;

} // namespace

double Series::scale() const
{
    return std::pow(10.0, -decimals);
}

bool isRecorded(const Point &point)
{
    return !point.reserved && !point.id.startsWith("clock.");
}

SampleReader::SampleReader(Database &database)
    : m_database(database)
{
}

QList<Series> SampleReader::seriesOf(const QString &genset)
{
    QList<Series> series;
    m_database.select(
        "SELECT id, point, unit, decimals, label FROM series WHERE genset = ? ORDER BY id",
        {genset}, [&](const QSqlQuery &row) {
            series << Series{row.value(0).toLongLong(), genset,
                             row.value(1).toString(),   row.value(2).toString(),
                             row.value(3).toInt(),      row.value(4).toString()};
        });
    return series;
}

QStringList SampleReader::gensets()
{
    QStringList ids;
    m_database.select("SELECT DISTINCT genset FROM series", {},
                      [&](const QSqlQuery &row) { ids << row.value(0).toString(); });
    return ids;
}

std::optional<Utc> SampleReader::nextTime(const QString &genset, Utc from, bool withRollUps)
{
    // The journal first, since compaction may move its samples on meanwhile.
    const QVariant recent = m_database.value(
        "SELECT min(start_ms) FROM journal WHERE end_ms >= ? AND genset = ?", {from, genset});
    const QVariant stored =
        withRollUps ? m_database.value("SELECT min((SELECT min(day_ms) FROM rollup WHERE series = "
                                       "series.id AND day_ms > ?)) FROM series WHERE genset = ?",
                                       {from - utcDay, genset})
                    : m_database.value(
                          "SELECT min((SELECT min(start_ms) FROM segment WHERE series = series.id "
                          "AND start_ms >= ? AND end_ms >= ?)) FROM series WHERE genset = ?",
                          {from - utcDay, from, genset});
    const bool isRecent =
        stored.isNull() || (!recent.isNull() && recent.toLongLong() < stored.toLongLong());
    const QVariant &time = isRecent ? recent : stored;
    return time.isNull() ? std::nullopt : std::optional(std::max(from, time.toLongLong()));
}

// No segment is longer than a day, which is what lets the index find them.
void SampleReader::readStored(const Series &series, TimeRange range,
                              const std::function<void(const Segment &)> &take)
{
    m_database.select("SELECT start_ms, end_ms, data FROM segment WHERE series = ? AND start_ms "
                      "BETWEEN ? AND ? AND end_ms >= ? ORDER BY start_ms",
                      {series.id, range.from - utcDay, range.to, range.from},
                      [&](const QSqlQuery &row) {
                          take(Segment::unpack(row.value(0).toLongLong(), row.value(1).toLongLong(),
                                               row.value(2).toByteArray()));
                      });
}

void SampleReader::readJournal(const QList<Series> &series, TimeRange range, const Take &take)
{
    if (series.isEmpty())
        return;
    QSet<qint64> ids;
    for (const Series &one : series)
        ids << one.id;
    for (const Journal::Segments &segments :
         Journal::segmentsOf(m_database, series.first().genset, range, ids)) {
        for (qsizetype index = 0; index < series.size(); ++index) {
            if (const auto found = segments.constFind(series[index].id);
                found != segments.cend() && found->end >= range.from)
                take(index, *found);
        }
    }
}

void SampleReader::readSegments(const QList<Series> &series, TimeRange range, const Take &take)
{
    m_database.transaction([&] {
        for (qsizetype index = 0; index < series.size(); ++index)
            readStored(series[index], range, [&](const Segment &segment) { take(index, segment); });
        readJournal(series, range, take);
    });
}

void SampleReader::addStored(const Series &series, Trend &trend)
{
    // A quarter hour that still has its samples takes nothing from the roll-up.
    constexpr Utc step = Slices::rollUpStep;
    const TimeRange range = trend.slices.range();
    const double scale = series.scale();
    QList<TimeRange> inFull;
    if (range.length() <= longestFullTrend) {
        readStored(series, {floorTo(range.from, step), floorTo(range.to, step) + step},
                   [&](const Segment &segment) {
                       trend.slices.add(segment, scale);
                       inFull << TimeRange{segment.start, segment.end};
                   });
    }
    m_database.select(
        "SELECT day_ms, data FROM rollup WHERE series = ? AND day_ms > ? AND day_ms < ?",
        {series.id, range.from - utcDay, range.to}, [&](const QSqlQuery &row) {
            const Slices day =
                Slices::unpack(row.value(0).toLongLong(), row.value(1).toByteArray());
            for (qsizetype index = 0; index < day.all().size(); ++index) {
                const TimeRange quarter = day.rangeOf(index);
                const auto touches = [&](const TimeRange &other) {
                    return other.from < quarter.to && other.to > quarter.from;
                };
                if (day.all()[index].hasData() && touches(range)
                    && std::ranges::none_of(inFull, touches)) {
                    trend.slices.add(quarter, day.all()[index], scale);
                    trend.isCoarse = true;
                }
            }
        });
}

QList<Trend> SampleReader::trends(const QList<Channel> &channels, TimeRange range, int sliceCount,
                                  std::optional<Utc> until)
{
    QList<Trend> trends(channels.size(), {Slices(range, sliceCount, until)});
    QSet<QString> gensets;
    for (const Channel &channel : channels)
        gensets << channel.genset;
    m_database.transaction([&] {
        for (const QString &genset : std::as_const(gensets)) {
            QList<Series> wanted;
            QList<Trend *> targets;
            for (const Series &series : seriesOf(genset)) {
                if (const qsizetype index = channels.indexOf({genset, series.point, series.unit});
                    index >= 0) {
                    addStored(series, trends[index]);
                    wanted << series;
                    targets << &trends[index];
                }
            }
            readJournal(wanted, range, [&](qsizetype index, const Segment &segment) {
                targets[index]->slices.add(segment, wanted[index].scale());
            });
        }
    });
    return trends;
}
