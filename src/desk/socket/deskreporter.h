#pragma once

#include "desk/desk.h"

#include <QJsonObject>
#include <QSet>

/// Keeps one attached desk told of everything that changes. It sends states and not steps, so that
/// what it has gathered can always be sent as one.
class DeskReporter : public QObject
{
    Q_OBJECT

public:
    /// Without `isLive` it tells only the site, the login, the tags and the journal.
    DeskReporter(const Desk &desk, bool isLive);

    /// Says at once all that is still untold.
    void flush();

signals:
    void said(const QJsonObject &message);

private:
    void followSite();
    void flushIn(Millis time);
    void tellGenset(const Genset &genset);
    void tellCommands(const QString &gensetId, bool hasFinished);
    void tellAlarms();
    void tellLinks();

    const Desk &m_desk;
    bool m_isLive;
    QTimer m_flushTimer;
    QTimer m_linkTimer;
    std::unique_ptr<QObject> m_gensetConnections;

    bool m_isAccessUntold = true;
    bool m_isJournalUntold = true;
    bool m_areAlarmsUntold = true;
    QSet<const Genset *> m_untold;

    QHash<const Genset *, GensetImage> m_images;
    /// Empty until the list has been told once.
    std::optional<QHash<AlarmKey, Alarm>> m_alarms;
    QHash<QString, QJsonObject> m_links;
};
