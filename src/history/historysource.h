#pragma once

#include "history/eventlog.h"
#include "history/samplereader.h"

/// Where trends and events are read from: the site's own file, or the central database. It belongs
/// to one thread, and throws InputError.
class HistorySource
{
public:
    virtual ~HistorySource() = default;

    virtual QList<Trend> trends(const QList<Channel> &channels, TimeRange range,
                                int sliceCount) = 0;
    virtual qint64 newestEventId() = 0;
    /// Newest first, and going on after the event `olderThan` if that is given.
    virtual QList<LoggedEvent> events(const EventFilter &filter, int most,
                                      std::optional<qint64> olderThan = {}) = 0;
};

class LocalHistory final : public HistorySource
{
public:
    LocalHistory(Database &database, const EventWords &words)
        : m_database(database)
        , m_words(words)
    {
    }

    QList<Trend> trends(const QList<Channel> &channels, TimeRange range, int sliceCount) override
    {
        return SampleReader(m_database).trends(channels, range, sliceCount);
    }

    qint64 newestEventId() override { return EventLog::newestId(m_database); }

    QList<LoggedEvent> events(const EventFilter &filter, int most,
                              std::optional<qint64> olderThan) override
    {
        return EventLog::page(m_database, filter, m_words, most, olderThan);
    }

private:
    Database &m_database;
    const EventWords &m_words;
};
