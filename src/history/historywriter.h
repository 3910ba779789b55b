#pragma once

#include "history/batch.h"
#include "history/journal.h"

/// Writes a history file, in the calling thread. After a HistoryError it has to be made anew.
class HistoryWriter
{
public:
    explicit HistoryWriter(const QString &path);

    /// For the one program that samples the site. It inherits what the last one left in the
    /// journal.
    SavedState takeOver();
    void write(const QList<Batch> &batches);
    /// Moves one finished stretch into segments and roll-ups. Returns whether there was one.
    bool compactOne();

    Database &database() { return m_database; }

private:
    qint64 seriesOf(const StretchPart &part, int point);
    void store(qint64 series, const Segment &segment);

    Database m_database;
    /// The series of each point, for each stretch that is still open.
    QHash<qint64, QHash<int, qint64>> m_series;
    QList<qint64> m_finished;
};
