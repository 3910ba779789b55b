#pragma once

#include <QSet>
#include <QString>

/// The topics on which this station has left retained messages about gensets. A station reads
/// nothing from the broker, so a file remembers them from one run to the next.
class RetainedTopics
{
public:
    /// What the file holds for another prefix is not ours: that may be another station's by now.
    /// With no path it lives in memory.
    RetainedTopics(QString path, QString prefix);

    /// For a site that has been saved under another name.
    void moveTo(const QString &path);
    void setInUse(const QSet<QString> &topics);
    /// Those that are left over, and have to be emptied.
    QSet<QString> abandoned() const { return m_known - m_inUse; }
    bool isAbandoned(const QString &topic) const
    {
        return m_known.contains(topic) && !m_inUse.contains(topic);
    }
    void noteEmptied(const QString &topic) { m_known.remove(topic); }
    /// If anything has changed. Throws InputError.
    void save();

private:
    QString m_path;
    QString m_prefix;
    QSet<QString> m_known;
    QSet<QString> m_inUse;
    QSet<QString> m_saved;
};
