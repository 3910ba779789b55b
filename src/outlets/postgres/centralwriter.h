#pragma once

#include "outlets/postgres/centraldatabase.h"
#include "outlets/postgres/outgoing.h"

/// Copies a history file to the central database, in the calling thread. How far it has come is
/// kept there, in the same transaction as the rows, so nothing is lost or doubled whichever side
/// dies. After an InputError it has to be made anew.
class CentralWriter
{
public:
    explicit CentralWriter(const SiteSettings &site);

    // Each sends one batch, and returns whether more is waiting.
    bool sendEvents();
    bool sendSamples();
    void sendRuns();

private:
    struct Target
    {
        int id = 0;
        Utc until = 0;
        Journal::Mark searched;
        /// By point and unit.
        QHash<std::pair<QString, QString>, int> series;
    };

    /// False while nothing has been recorded. The file is open only during `read`, so that it can
    /// be set aside, and so that a server that hangs holds nothing.
    bool readFile(const std::function<void(Database &)> &read);
    void introduce(const QString &fileId);
    Target &targetOf(const QString &genset);
    void store(Target &target, const Outgoing::Samples &samples);

    EventWords m_words;
    CentralDatabase m_central;
    QString m_fileId;
    int m_source = 0;
    qint64 m_lastEvent = 0;
    Utc m_runsSince = 0;
    QHash<QString, Target> m_targets;
};
