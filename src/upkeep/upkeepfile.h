#pragma once

#include "site/serviceentry.h"
#include "upkeep/hourmeter.h"

#include <QHash>

#include <functional>

/// What is remembered of a genset from one start of the program to the next.
struct UpkeepMemory
{
    HourMeter meter;
    /// Since when a load test has been expected of it. 0 if none is.
    Utc testsExpectedFrom = 0;
};

/// The service journal, in a file of its own beside the site file: it has to outlast the history,
/// which is pruned, may be turned off, and is begun anew after damage.
class UpkeepFile
{
public:
    /// With no path it lives in memory.
    explicit UpkeepFile(QString path);

    const ServiceJournal &journal() const { return m_journal; }
    UpkeepMemory memoryOf(const QString &gensetId) const { return m_memories.value(gensetId); }

    /// Takes in what other programs have written.
    void reload();
    // These throw InputError, and then nothing has changed. A file that cannot be read is never
    // written over.
    void moveTo(const QString &path);
    /// Returns it with its number.
    ServiceEntry add(ServiceEntry entry);
    void remember(const QHash<QString, UpkeepMemory> &memories);

private:
    void take(const QJsonObject &json);
    void rewrite(const std::function<void(QJsonObject &)> &change);

    QString m_path;
    /// Of the file when it was last read.
    std::optional<std::pair<QDateTime, qint64>> m_stamp;
    QJsonObject m_json;
    ServiceJournal m_journal;
    QHash<QString, UpkeepMemory> m_memories;
};
