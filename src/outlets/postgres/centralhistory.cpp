#include "outlets/postgres/centralhistory.h"

#include <QRegularExpression>

namespace {

// Beyond this a chart's column is nearly as wide as a roll-up.
constexpr Utc longestSampledTrend = 8 * utcDay;

} // namespace

CentralHistory::CentralHistory(const EventWords &words)
    : m_site(words.site())
    , m_central(m_site.history.postgres, CentralDatabase::Access::Read)
{
}

QStringList CentralHistory::originOf(const GensetSettings &genset) const
{
    if (genset.isFollowed())
        return {m_site.link(genset.link)->broker.prefix, genset.remoteId};
    return {m_site.stationName(), genset.id};
}

QList<Trend> CentralHistory::trends(const QList<Channel> &channels, TimeRange range, int sliceCount)
{
    QList<Trend> trends(channels.size(), {Slices(range, sliceCount)});
    for (qsizetype index = 0; index < channels.size(); ++index) {
        const Channel &channel = channels[index];
        const GensetSettings *genset = m_site.genset(channel.genset);
        if (!genset)
            continue;
        const QStringList origin = originOf(*genset);
        m_central.select(
            "SELECT series, " + CentralDatabase::fromTime("recorded_until")
                + " FROM points WHERE station = ? AND genset = ? AND point = ? AND unit = ?",
            {origin[0], origin[1], channel.point, channel.unit}, [&](const QSqlQuery &row) {
                addSeries(trends[index], row.value(0).toInt(), row.value(1).toLongLong());
            });
    }
    return trends;
}

// Roll-ups fill in before the first sample, which covers both a long range and purged samples.
void CentralHistory::addSeries(Trend &trend, int series, Utc recordedUntil)
{
    const TimeRange range = trend.slices.range();
    const Utc from =
        range.length() <= longestSampledTrend
            ? range.from
            : std::max(range.from, floorTo(std::min(recordedUntil, range.to), utcHour));
    const QString columns = "SELECT " + CentralDatabase::fromTime("time");
    std::optional<Utc> first;
    std::optional<std::pair<Utc, double>> held;
    const auto holdUntil = [&](Utc time) {
        if (held && time > held->first) {
            const auto length = double(time - held->first);
            trend.slices.add({held->first, time},
                             {held->second, held->second, held->second * length, length}, 1);
        }
    };
    m_central.select(
        columns + ", value FROM sample WHERE series = ? AND time < " + CentralDatabase::boundTime()
            + " AND time >= coalesce((SELECT max(time) FROM sample WHERE series = ? AND time <= "
            + CentralDatabase::boundTime() + "), '-infinity') ORDER BY time",
        {series, std::min(range.to, recordedUntil), series, from}, [&](const QSqlQuery &row) {
            const Utc time = std::max(from, row.value(0).toLongLong());
            first = first.value_or(time);
            holdUntil(time);
            held = row.isNull(1) ? std::nullopt
                                 : std::optional(std::pair(time, row.value(1).toDouble()));
        });
    holdUntil(recordedUntil);

    m_central.select(columns + ", low, mean, high, seconds FROM hour WHERE series = ? AND time > "
                         + CentralDatabase::boundTime()
                         + " AND time <= " + CentralDatabase::boundTime(),
                     {series, range.from - utcHour, first.value_or(range.to) - utcHour},
                     [&](const QSqlQuery &row) {
                         const Utc hour = row.value(0).toLongLong();
                         const double covered = row.value(4).toDouble() * 1000;
                         trend.slices.add({hour, hour + utcHour},
                                          {row.value(1).toDouble(), row.value(3).toDouble(),
                                           row.value(2).toDouble() * covered, covered},
                                          1);
                         trend.isCoarse = true;
                     });
}

qint64 CentralHistory::newestEventId()
{
    return m_central.run("SELECT max(id) FROM event").toLongLong();
}

QList<LoggedEvent> CentralHistory::events(const EventFilter &filter, int most,
                                          std::optional<qint64> olderThan)
{
    QJsonArray gensets;
    for (const GensetSettings &genset : m_site.gensets) {
        if (filter.gensets.isEmpty() || filter.gensets.contains(genset.id))
            gensets << QJsonArray::fromStringList(originOf(genset)
                                                  << genset.id << genset.displayName());
    }
    QJsonObject kinds;
    for (const QString &key : enumKeys(EventKind{})) {
        if (const EventKind kind = *enumFromKey<EventKind>(key);
            filter.kinds.isEmpty() || filter.kinds.contains(kind))
            kinds[key] = textOf(kind);
    }

    QString sql = "WITH wanted AS MATERIALIZED (SELECT source.id AS source, r->>1 AS genset, r->>2 "
                  "AS here, r->>3 AS name "
                  "FROM jsonb_array_elements(CAST(? AS jsonb)) r JOIN source ON station = r->>0) "
                  "SELECT id, "
                  + CentralDatabase::fromTime("time")
                  + ", here, kind, subject, class, text, user_name, note FROM event JOIN wanted "
                    "USING (source, genset) "
                    "JOIN jsonb_each_text(CAST(? AS jsonb)->0) kinds ON key = kind "
                    "WHERE id > ? AND id <= ? AND time >= "
                  + CentralDatabase::boundTime() + " AND time < " + CentralDatabase::boundTime();
    QVariantList values{gensets,          QJsonArray{kinds}, filter.afterId,
                        filter.throughId, filter.range.from, filter.range.to};
    if (filter.onlyRecordings)
        sql += " AND kind = '" + keyOf(EventKind::AlarmRaised)
               + "' AND class IN ('shutdown', 'trip_stop', 'trip')";
    for (const QString &word : filter.search.simplified().split(' ', Qt::SkipEmptyParts)) {
        sql += " AND strpos(lower(concat_ws(' ', name, here, kinds.value, subject, text, "
               "user_name, note)), lower(?)) > 0";
        values << word;
    }
    if (olderThan) {
        sql += " AND (time, id) < (SELECT time, id FROM event WHERE id = ?)";
        values << *olderThan;
    }

    QList<LoggedEvent> events;
    m_central.select(sql + " ORDER BY time DESC, id DESC LIMIT " + QString::number(most), values,
                     [&](const QSqlQuery &row) {
                         const auto text = [&](int column) { return row.value(column).toString(); };
                         // The stored words begin with the class, which is put before the label
                         // again.
                         static const QRegularExpression className("^[^:：]*[:：] ?");
                         events << LoggedEvent{{*enumFromKey<EventKind>(text(3)), text(2), text(4),
                                                enumFromKey<AlarmClass>(text(5)), text(7), text(8),
                                                row.value(1).toLongLong()},
                                               text(6).remove(className),
                                               row.value(0).toLongLong()};
                     });
    return events;
}
