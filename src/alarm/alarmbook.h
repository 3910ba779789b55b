#pragma once

#include "alarm/alarmlist.h"
#include "alarm/event.h"
#include "genset/whenrecorded.h"

#include <QJsonArray>

/// Every alarm of a site, from when it is first seen until it has cleared and been acknowledged.
/// It checks nobody's rights: users reach it through a desk.
class AlarmBook : public AlarmList
{
    Q_OBJECT

public:
    /// A change shows in `alarms` only once it is on record.
    AlarmBook(const Clock &clock, WhenRecorded whenRecorded);

    /// The rows of gensets that are no longer in the list are dropped.
    void follow(const QList<Genset *> &gensets);
    /// An empty `problem` clears it.
    void setStationAlarm(const QString &id, const QString &problem);

    /// Stops the horn, and nothing else.
    void silence() { silence(keysOf(alarms())); }
    void silence(const QList<AlarmKey> &keys);
    void acknowledge(const QList<AlarmKey> &keys, const QString &user);
    /// Throws Refused for a shutdown, no reason, or a bad length of time.
    void shelve(const AlarmKey &key, const QString &reason, Millis time, const QString &user);
    void unshelve(const AlarmKey &key, const QString &user);
    /// Ends shelving that has run out. A timer calls it.
    void expire();

    /// As a JSON array.
    QByteArray save() const;
    void restore(const QByteArray &saved);

signals:
    void happened(const Event &event);

private:
    /// Gensets that fell silent together. They are given up one by one, as each times out.
    struct LinkFailure
    {
        AlarmKey first;
        Millis began{};
        Millis lastJoined{};
    };

    void restoreRows(const QJsonArray &rows);
    void update(const Genset &genset);
    void joinLinkFailure(const Genset &genset, Alarm &loss);
    void markFirstOut(const Genset &genset, const QList<ActiveAlarm> &newShutdowns);
    bool raise(const AlarmKey &key, AlarmClass alarmClass, Priority priority,
               const QString &detail = {});
    bool clear(Alarm &alarm);
    void report(EventKind kind, const Alarm &alarm, const QString &user = {},
                const QString &note = {});
    void publish();
    void publishNow();
    void showRecorded(QList<Alarm> alarms);

    const Clock &m_clock;
    WhenRecorded m_whenRecorded;
    QHash<QString, QPointer<Genset>> m_gensets;
    QMap<AlarmKey, Alarm> m_alarms;
    QHash<QString, LinkFailure> m_linkFailures;
    /// Restored rows whose gensets another station has yet to describe.
    QJsonArray m_unclaimed;
    /// Each row as it was last saved. A flood saves hundreds for every one that changes.
    mutable QHash<AlarmKey, std::pair<Alarm, QByteArray>> m_saved;
    QTimer m_timer;
    QTimer m_publishTimer;
};
