#pragma once

#include "history/episode.h"
#include "history/eventwords.h"
#include "history/samplereader.h"

#include <atomic>

/// The CSV exports of the console and the pages. Each streams, so its memory does not grow with the
/// range. Each returns its number of rows, and throws InputError.
class Exports
{
public:
    struct Choice
    {
        TimeRange range = TimeRange::always();
        /// Any, if they are empty.
        QStringList gensets;
        QList<Channel> channels;
    };

    /// Setting `isCancelled`, from any thread, ends an export with an InputError and no file.
    Exports(Database &database, EventWords words, QString path,
            const std::atomic_bool *isCancelled = nullptr);

    /// A column for each point, and a row whenever one of a genset's values changed.
    qint64 samples(const Choice &choice);
    /// The lowest, mean and highest value of each point in each quarter hour.
    qint64 rollUps(const Choice &choice);
    qint64 events(const EventFilter &filter);
    qint64 episodes(const QList<Episode> &episodes);

private:
    /// The chosen series of each genset, and which column each of them goes in.
    struct Table
    {
        QStringList headings;
        QMap<QString, QList<Series>> series;
        QHash<qint64, qsizetype> columns;
    };

    Table tableFor(const Choice &choice);
    void checkCancelled() const;

    Database &m_database;
    SampleReader m_reader;
    EventWords m_words;
    QString m_path;
    const std::atomic_bool *m_isCancelled;
};
