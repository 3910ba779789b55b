#include "history/exports.h"

#include "history/csv.h"
#include "history/runfacts.h"
#include "support/enumkeys.h"

#include <algorithm>

namespace {

struct Change
{
    Sample sample;
    /// Into the genset's list of series.
    qsizetype series = 0;
    /// The end of a segment, which gives way to another that begins just then.
    bool isEnd = false;
};

void addChanges(QList<Change> &changes, qsizetype series, const Segment &segment, TimeRange window)
{
    const QList<Sample> &samples = segment.samples;
    for (qsizetype i = 0; i < samples.size() && samples[i].time < window.to; ++i) {
        const Utc until = i + 1 < samples.size() ? samples[i + 1].time : segment.end;
        if (samples[i].time >= window.from || until > window.from)
            changes << Change{{std::max(samples[i].time, window.from), samples[i].raw}, series};
    }
    if (segment.end < window.to)
        changes << Change{{segment.end}, series, true};
}

} // namespace

Exports::Exports(Database &database, EventWords words, QString path,
                 const std::atomic_bool *isCancelled)
    : m_database(database)
    , m_reader(database)
    , m_words(std::move(words))
    , m_path(std::move(path))
    , m_isCancelled(isCancelled)
{
    m_words.site().checkNotOwnFile(m_path);
    m_words.recall(database);
}

void Exports::checkCancelled() const
{
    if (m_isCancelled && *m_isCancelled)
        throw InputError(Tr::tr("Cancelled."));
}

Exports::Table Exports::tableFor(const Choice &choice)
{
    Table table;
    for (const QString &genset : choice.gensets.isEmpty() ? m_reader.gensets() : choice.gensets) {
        for (const Series &series : m_reader.seriesOf(genset)) {
            if (!choice.channels.isEmpty()
                && !choice.channels.contains({genset, series.point, series.unit}))
                continue;
            const Point *point = m_words.point(genset, series.point);
            const QString heading =
                (point && point->unit == series.unit ? point->label.text() : series.label)
                + (series.unit.isEmpty() ? "" : " (" + series.unit + ')') + " [" + series.point
                + ']';
            if (!table.headings.contains(heading))
                table.headings << heading;
            table.series[genset] << series;
            table.columns[series.id] = table.headings.indexOf(heading);
        }
    }
    return table;
}

qint64 Exports::samples(const Choice &choice)
{
    const Table table = tableFor(choice);
    CsvFile file(m_path);
    file.writeRow(QStringList{"time", "genset", "name"} + table.headings);
    for (const QList<Series> &series : table.series) {
        const QString &genset = series.first().genset;
        const QString name = m_words.nameOf(genset);
        // The value in each column, with its decimals. A row is written when any differs.
        using Cell = std::pair<std::optional<double>, int>;
        QList<Cell> cells(table.headings.size());
        QList<Cell> written = cells;
        const auto writeRow = [&](Utc time) {
            if (std::exchange(written, cells) == cells)
                return;
            file.time(time).text(genset).text(name);
            for (const auto &[value, decimals] : std::as_const(cells))
                file.number(value, decimals);
            file.endRow();
        };

        for (auto from = m_reader.nextTime(genset, choice.range.from, false);
             from && *from < choice.range.to;) {
            checkCancelled();
            const TimeRange window{*from,
                                   std::min(choice.range.to, floorTo(*from, utcHour) + utcHour)};
            QList<Change> changes;
            m_reader.readSegments(series, window, [&](qsizetype index, const Segment &segment) {
                addChanges(changes, index, segment, window);
            });
            std::ranges::stable_sort(changes, {}, [](const Change &change) {
                return std::pair(change.sample.time, !change.isEnd);
            });
            QSet<qsizetype> changedNow;
            for (qsizetype i = 0; i < changes.size(); ++i) {
                const auto &[sample, index, isEnd] = std::as_const(changes)[i];
                // Two values within one tick get a row each.
                if (!isEnd && changedNow.contains(index))
                    writeRow(sample.time);
                if (!isEnd)
                    changedNow << index;
                const Series &one = series[index];
                cells[table.columns[one.id]] =
                    sample.raw ? Cell(double(*sample.raw) * one.scale(), one.decimals) : Cell();
                if (i + 1 == changes.size() || changes[i + 1].sample.time != sample.time) {
                    writeRow(sample.time);
                    changedNow.clear();
                }
            }
            from = changes.isEmpty() ? m_reader.nextTime(genset, window.to, false) : window.to;
        }
    }
    return file.commit();
}

qint64 Exports::rollUps(const Choice &choice)
{
    const Table table = tableFor(choice);
    CsvFile file(m_path);
    QStringList headings{"time", "genset", "name"};
    for (const QString &heading : table.headings)
        headings << heading + " min" << heading + " mean" << heading + " max";
    file.writeRow(headings);
    for (const QList<Series> &series : table.series) {
        const QString &genset = series.first().genset;
        QList<Channel> channels(table.headings.size());
        QList<int> decimals(table.headings.size());
        for (const Series &one : series) {
            channels[table.columns[one.id]] = {genset, one.point, one.unit};
            decimals[table.columns[one.id]] = one.decimals;
        }
        for (auto from = m_reader.nextTime(genset, choice.range.from, true);
             from && *from < choice.range.to;) {
            checkCancelled();
            // Long enough to be read from the roll-ups, and not sample by sample.
            const TimeRange days{floorTo(*from, utcDay), floorTo(*from, utcDay) + 2 * utcDay};
            const int count = int(days.length() / Slices::rollUpStep);
            const QList<Trend> trends = m_reader.trends(channels, days, count);
            for (int index = 0; index < count; ++index) {
                const TimeRange quarter = trends.first().slices.rangeOf(index);
                const auto hasData = [index](const Trend &trend) {
                    return trend.slices.all()[index].hasData();
                };
                if (quarter.to <= choice.range.from || quarter.from >= choice.range.to
                    || std::ranges::none_of(trends, hasData))
                    continue;
                file.time(quarter.from).text(genset).text(m_words.nameOf(genset));
                for (qsizetype column = 0; column < trends.size(); ++column) {
                    const Aggregate &slice = trends[column].slices.all()[index];
                    const auto known = [&](double value) {
                        return slice.hasData() ? std::optional(value) : std::nullopt;
                    };
                    file.number(known(slice.low), decimals[column])
                        .number(known(slice.mean()), decimals[column] + 1)
                        .number(known(slice.high), decimals[column]);
                }
                file.endRow();
            }
            from = m_reader.nextTime(genset, days.to, true);
        }
    }
    return file.commit();
}

qint64 Exports::events(const EventFilter &filter)
{
    CsvFile file(m_path);
    file.writeRow(
        {"time", "genset", "name", "kind", "subject", "class", "event", "text", "user", "note"});
    EventLog::forEach(m_database, filter, m_words, [&](const LoggedEvent &event) {
        checkCancelled();
        file.time(event.time)
            .writeRow({event.genset, m_words.nameOf(event.genset), keyOf(event.kind), event.subject,
                       event.alarmClass ? keyOf(*event.alarmClass) : QString(), textOf(event.kind),
                       m_words.subjectOf(event), event.user, event.note});
    });
    return file.commit();
}

qint64 Exports::episodes(const QList<Episode> &episodes)
{
    CsvFile file(m_path);
    file.writeRow({"start", "genset", "name", "kind", "duration (s)", "energy (kWh)",
                   "peak load (kW)", "fuel (L)", "fuel (% of tank)", "time to load (s)",
                   "uncertainty (s)", "in progress", "has gaps", "shutdown", "shutdown text"});
    for (auto episode = episodes.rbegin(); episode != episodes.rend(); ++episode) {
        const auto ifTransferred = [&](Millis time) {
            return episode->transfer ? std::optional(toSeconds(time)) : std::nullopt;
        };
        const std::optional<LoggedEvent> shutdown = shutdownOf(m_database, *episode);
        file.time(episode->range.from)
            .text(episode->genset)
            .text(m_words.nameOf(episode->genset))
            .text(keyOf(episode->kind))
            .number(toSeconds(episode->duration), 0)
            .number(episode->kilowattHours, 1)
            .number(episode->peakKilowatts, 1)
            .number(episode->fuelLitres, 1)
            .number(episode->fuelPercent, 0)
            .number(ifTransferred(episode->transfer.value_or(0ms)), 2)
            .number(ifTransferred(episode->uncertainty), 2)
            .number(episode->isOpen ? 1 : 0, 0)
            .number(episode->hasGaps ? 1 : 0, 0)
            .text(shutdown ? shutdown->subject : QString())
            .text(shutdown ? m_words.alarmLabel(*shutdown) : QString())
            .endRow();
    }
    return file.commit();
}
