#include "history/eventlog.h"

#include "history/eventwords.h"
#include "support/enumkeys.h"

namespace {

// What events have in common is stored once, as a topic. A filter is then a list of topics, which
// lets it match the words in the reader's language and keeps a scan of the events cheap.
using Topics = QHash<qint64, LoggedEvent>;

Topics topicsMatching(Database &database, const EventFilter &filter)
{
    Topics topics;
    database.select(
        "SELECT id, genset, kind, subject, class, label FROM topic", {}, [&](const QSqlQuery &row) {
            const auto text = [&](int column) { return row.value(column).toString(); };
            const auto kind = enumFromKey<EventKind>(text(2));
            const LoggedEvent topic{
                {kind.value_or(EventKind{}), text(1), text(3), enumFromKey<AlarmClass>(text(4))},
                text(5)};
            if (kind && (filter.gensets.isEmpty() || filter.gensets.contains(topic.genset))
                && (filter.kinds.isEmpty() || filter.kinds.contains(*kind))
                && (!filter.onlyRecordings || topic.recording()))
                topics.insert(row.value(0).toLongLong(), topic);
        });
    return topics;
}

QString topicCondition(const QList<qint64> &ids)
{
    QStringList numbers;
    for (const qint64 id : ids)
        numbers << QString::number(id);
    return "topic IN (" + numbers.join(',') + ')';
}

void selectEvents(Database &database, const EventFilter &filter, const EventWords &words,
                  qint64 highestId, const QString &order,
                  const std::function<void(const LoggedEvent &)> &take)
{
    highestId = std::min(highestId, filter.throughId);
    database.transaction([&] {
        const Topics topics = topicsMatching(database, filter);
        QStringList conditions{"id BETWEEN ? AND ?", "time_ms >= ?", "time_ms < ?",
                               topicCondition(topics.keys())};
        QVariantList values{filter.afterId + 1, highestId, filter.range.from, filter.range.to};
        // A narrow range is found by the index. For a wide one that would cost more than it saves.
        constexpr int narrow = 50000;
        if (filter.range != TimeRange::always() && filter.afterId == 0) {
            database.select("SELECT min(id), max(id), count(*) FROM (SELECT id FROM event INDEXED "
                            "BY event_by_time "
                            "WHERE time_ms >= ? AND time_ms < ? LIMIT ?)",
                            {filter.range.from, filter.range.to, narrow},
                            [&](const QSqlQuery &row) {
                                if (row.value(2).toInt() < narrow) {
                                    values[0] = row.value(0).toLongLong();
                                    values[1] = std::min(highestId, row.value(1).toLongLong());
                                }
                            });
        }
        for (QString word : filter.search.simplified().split(' ', Qt::SkipEmptyParts)) {
            QList<qint64> named;
            for (auto topic = topics.begin(); topic != topics.end(); ++topic) {
                if (words.searchable(*topic).contains(word, Qt::CaseInsensitive))
                    named << topic.key();
            }
            conditions << '(' + topicCondition(named)
                              + " OR note LIKE ? ESCAPE '!' OR user LIKE ? ESCAPE '!')";
            const QString pattern =
                '%' + word.replace('!', "!!").replace('%', "!%").replace('_', "!_") + '%';
            values << pattern << pattern;
        }
        database.select("SELECT id, time_ms, topic, user, note FROM event NOT INDEXED WHERE "
                            + conditions.join(" AND ") + " ORDER BY id " + order,
                        values, [&](const QSqlQuery &row) {
                            LoggedEvent event = topics.value(row.value(2).toLongLong());
                            event.id = row.value(0).toLongLong();
                            event.time = row.value(1).toLongLong();
                            event.user = row.value(3).toString();
                            event.note = row.value(4).toString();
                            take(event);
                        });
    });
}

} // namespace

std::optional<TimeRange> LoggedEvent::recording() const
{
    if (kind != EventKind::AlarmRaised || alarmClass.value_or(AlarmClass::Fault) > AlarmClass::Trip)
        return std::nullopt;
    return TimeRange{time - Millis(5min).count(), time + Millis(1min).count()};
}

void EventLog::append(Database &database, const LoggedEvent &event)
{
    const QVariantList topic{event.genset, keyOf(event.kind), event.subject};
    database.run(
        "INSERT OR IGNORE INTO topic (genset, kind, subject, class, label) VALUES (?, ?, ?, ?, ?)",
        topic + QVariantList{event.alarmClass ? keyOf(*event.alarmClass) : "", event.label});
    database.run("INSERT INTO event (time_ms, user, note, topic) "
                 "SELECT ?, ?, ?, id FROM topic WHERE genset = ? AND kind = ? AND subject = ?",
                 QVariantList{event.time, event.user, event.note} + topic);
    if (const std::optional<TimeRange> kept = event.recording())
        database.run("INSERT OR IGNORE INTO recording VALUES (?, ?, ?)",
                     {event.genset, kept->from, kept->to});
}

qint64 EventLog::newestId(Database &database)
{
    return database.value("SELECT max(id) FROM event").toLongLong();
}

QList<LoggedEvent> EventLog::page(Database &database, const EventFilter &filter,
                                  const EventWords &words, int most, std::optional<qint64> beforeId)
{
    QList<LoggedEvent> events;
    selectEvents(database, filter, words, beforeId.value_or(std::numeric_limits<qint64>::max()) - 1,
                 "DESC LIMIT " + QString::number(most),
                 [&](const LoggedEvent &event) { events << event; });
    return events;
}

void EventLog::forEach(Database &database, const EventFilter &filter, const EventWords &words,
                       const std::function<void(const LoggedEvent &)> &take)
{
    selectEvents(database, filter, words, std::numeric_limits<qint64>::max(), "ASC", take);
}
