#include "outlets/postgres/outgoing.h"

#include "history/episode.h"

#include <cmath>

namespace {

constexpr int eventsInOneGo = 2000;
// A sample is dated from its request, and so may be written after later ones have been sent.
constexpr Utc overlap = 15000;

// A gap needs a row here, since a reader in SQL cannot see where a segment ends.
void addSampleRows(QJsonArray &rows, qsizetype index, const Series &series,
                   const QList<Segment> &segments, TimeRange range)
{
    QMap<Utc, std::optional<qint64>> changes;
    // A value that lasted no time at all gets a millisecond, so that no spike is lost.
    const auto add = [&](Utc time, std::optional<qint64> raw) {
        while (changes.value(time))
            ++time;
        changes[time] = raw;
    };
    for (const Segment &segment : segments) {
        for (const Sample &sample : segment.samples)
            add(sample.time, sample.raw);
        add(segment.end, std::nullopt);
    }
    for (auto change = changes.lowerBound(range.from); change != changes.lowerBound(range.to);
         ++change) {
        rows << QJsonArray{index, change.key(),
                           *change ? double(**change) / std::pow(10.0, series.decimals)
                                   : QJsonValue()};
    }
}

void addHourRows(QJsonArray &rows, qsizetype index, const Series &series,
                 const QList<Segment> &segments, TimeRange range)
{
    for (Utc hour = floorTo(range.from, utcHour); hour + utcHour <= range.to; hour += utcHour) {
        Slices slices({hour, hour + utcHour}, 1);
        for (const Segment &segment : segments)
            slices.add(segment, series.scale());
        if (const Aggregate total = slices.total(); total.hasData())
            rows << QJsonArray{index,        hour,       total.low,
                               total.mean(), total.high, total.covered / 1000};
    }
}

std::optional<TimeRange> endOfSegments(Database &database, const QString &genset)
{
    const QVariant end = database.value("SELECT max((SELECT end_ms FROM segment WHERE series = "
                                        "series.id ORDER BY start_ms DESC LIMIT 1)) "
                                        "FROM series WHERE genset = ?",
                                        {genset});
    return end.isNull() ? std::nullopt
                        : std::optional(TimeRange{end.toLongLong(), end.toLongLong()});
}

bool hasSegmentsIn(Database &database, const QString &genset, TimeRange range)
{
    return !database
                .value("SELECT 1 FROM segment WHERE series IN (SELECT id FROM series WHERE genset "
                       "= ?) AND start_ms BETWEEN ? AND ? AND end_ms >= ? LIMIT 1",
                       {genset, range.from - utcDay, range.to, range.from})
                .isNull();
}

// The usual round: one stretch goes on, and only its last rows are read. Empty if more is needed,
// because an hour has ended, there was a break, or the clock was set back over older samples.
std::optional<Outgoing::Samples> continuationOf(Database &database, const QString &genset,
                                                const Journal::Stretch &stretch, Utc until)
{
    const TimeRange range{until - overlap, stretch.range.to};
    if (until > range.to || range.from <= stretch.range.from
        || floorTo(range.from, utcHour) != floorTo(range.to, utcHour))
        return std::nullopt;
    std::optional<Journal::Segments> changes;
    database.transaction([&] {
        if (!hasSegmentsIn(database, genset, range))
            changes = Journal::changesSince(database, genset, stretch.id, range.from);
    });
    if (!changes)
        return std::nullopt;
    Outgoing::Samples samples{.series = SampleReader(database).seriesOf(genset), .until = range.to};
    for (qsizetype index = 0; index < samples.series.size(); ++index) {
        const Series &series = samples.series[index];
        if (changes->contains(series.id))
            addSampleRows(samples.rows, index, series, {changes->value(series.id)}, range);
    }
    return samples;
}

QJsonValue orNull(const std::optional<double> &figure)
{
    return figure ? *figure : QJsonValue();
}

// PostgreSQL refuses this character, and one such event would hold up all the rest.
QString storable(QString text)
{
    return QString::fromUtf8(text.remove(QChar(0)).toUtf8());
}

} // namespace

QString Outgoing::fileId(Database &database)
{
    return database.value("SELECT value FROM state WHERE key = 'file'").toString();
}

bool Outgoing::hasEvent(Database &database, qint64 id, Utc time)
{
    return database.value("SELECT count(*) FROM event WHERE id = ? AND time_ms = ?", {id, time})
               .toInt()
           > 0;
}

Outgoing::Events Outgoing::eventsAfter(Database &database, const EventWords &words, qint64 id)
{
    Events events;
    const QVariant last = database.value(
        "SELECT max(id) FROM (SELECT id FROM event WHERE id > ? ORDER BY id LIMIT ?)",
        {id, eventsInOneGo});
    if (last.isNull())
        return events;
    events.hasMore = last.toLongLong() < EventLog::newestId(database);
    EventLog::forEach(database, {.afterId = id, .throughId = last.toLongLong()}, words,
                      [&](const LoggedEvent &event) {
                          events.last = event;
                          if (words.site().isFollowed(event.genset))
                              return;
                          events.rows << QJsonArray{event.id,
                                                    event.time,
                                                    storable(event.genset),
                                                    keyOf(event.kind),
                                                    storable(event.subject),
                                                    event.alarmClass ? keyOf(*event.alarmClass)
                                                                     : QJsonValue(),
                                                    storable(words.subjectOf(event)),
                                                    storable(event.user),
                                                    storable(event.note)};
                      });
    return events;
}

std::optional<Outgoing::Samples> Outgoing::samplesAfter(Database &database, const QString &genset,
                                                        Utc until, Journal::Mark &searched)
{
    const std::optional<Journal::Stretch> stretch = Journal::newestOf(database, genset, searched);
    const std::optional<TimeRange> newest =
        stretch ? std::optional(stretch->range) : endOfSegments(database, genset);
    if (!newest || newest->to == until)
        return std::nullopt;
    if (stretch) {
        if (std::optional<Samples> samples = continuationOf(database, genset, *stretch, until))
            return samples;
    }
    SampleReader reader(database);
    // Ahead of the recording only after the clock was set back.
    const Utc resumeAt = (until > newest->to ? newest->from : until) - overlap;
    // Time with nothing in it is skipped, but only once the hour before has been rolled up.
    const Utc from = std::max(
        resumeAt, reader.nextTime(genset, floorTo(resumeAt, utcHour), false).value_or(resumeAt));
    const TimeRange range{std::min(from, newest->to),
                          std::min(newest->to, std::max(from, until) + utcHour)};

    Samples samples{
        .series = reader.seriesOf(genset), .until = range.to, .hasMore = range.to < newest->to};
    QList<QList<Segment>> segments(samples.series.size());
    reader.readSegments(
        samples.series, {floorTo(range.from, utcHour), range.to},
        [&](qsizetype index, const Segment &segment) { segments[index] << segment; });
    for (qsizetype index = 0; index < segments.size(); ++index) {
        std::ranges::sort(segments[index], {}, &Segment::start);
        addSampleRows(samples.rows, index, samples.series[index], segments[index], range);
        addHourRows(samples.hours, index, samples.series[index], segments[index], range);
    }
    return samples;
}

QJsonArray Outgoing::runsSince(Database &database, const SiteSettings &site, Utc time)
{
    QJsonArray rows;
    for (const Episode &run : Episode::load(database, {time, TimeRange::always().to})) {
        if (site.isFollowed(run.genset))
            continue;
        rows << QJsonArray{QString::number(run.id),
                           storable(run.genset),
                           keyOf(run.kind),
                           run.range.from,
                           run.range.to,
                           toSeconds(run.duration),
                           run.isOpen,
                           run.hasGaps,
                           orNull(run.kilowattHours),
                           orNull(run.peakKilowatts),
                           orNull(run.fuelLitres),
                           run.transfer ? toSeconds(*run.transfer) : QJsonValue()};
    }
    return rows;
}
