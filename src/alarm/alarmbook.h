#pragma once

#include "alarm/alarm.h"
#include "alarm/event.h"
#include "genset/alarmtext.h"
#include "genset/genset.h"
#include "genset/whenrecorded.h"

#include <QJsonArray>
#include <QPointer>

/// Every alarm of a site, from when it is first seen until it has cleared and been acknowledged.
/// It checks nobody's rights: users reach it through the station.
class AlarmBook : public QObject
{
    Q_OBJECT

public:
    /// A change shows in `alarms` only once it is on record.
    AlarmBook(const Clock &clock, WhenRecorded whenRecorded);

    /// The rows of gensets that are no longer in the list are dropped.
    void follow(const QList<Genset *> &gensets);
    /// An empty `problem` clears it.
    void setStationAlarm(const QString &id, const QString &problem);

    /// Most urgent first.
    const QList<Alarm> &alarms() const { return m_shown; }
    const Alarm *find(const AlarmKey &key) const;
    /// The tone of the most urgent alarm that the horn is due for.
    std::optional<AlarmClass> sounding() const;
    AlarmText textOf(const AlarmKey &key) const;
    /// Empty for an alarm of the station.
    QString linkOf(const AlarmKey &key) const;
    /// Whether live data says that the alarm is on, or that it is off.
    bool isVerified(const AlarmKey &key) const;

    /// Stops the horn, and nothing else.
    void silence();
    void acknowledge(const QList<AlarmKey> &keys, const QString &user);
    /// Throws InputError for a shutdown, no reason, or a bad length of time.
    void shelve(const AlarmKey &key, const QString &reason, Millis time, const QString &user);
    void unshelve(const AlarmKey &key, const QString &user);
    /// Ends shelving that has run out. A timer calls it.
    void expire();

    QJsonArray save() const;
    void restore(const QJsonArray &saved);

signals:
    void changed();
    /// These began to sound.
    void annunciated(const QList<Alarm> &alarms);
    void happened(const Event &event);

private:
    /// Gensets that fell silent together. They are given up one by one, as each times out.
    struct LinkFailure
    {
        AlarmKey first;
        Millis began{};
        Millis lastJoined{};
    };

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
    void show(const QList<Alarm> &alarms);

    const Clock &m_clock;
    WhenRecorded m_whenRecorded;
    QHash<QString, QPointer<Genset>> m_gensets;
    QMap<AlarmKey, Alarm> m_alarms;
    QList<Alarm> m_shown;
    QHash<QString, LinkFailure> m_linkFailures;
    /// Restored rows whose gensets another station has yet to describe.
    QJsonArray m_unclaimed;
    QTimer m_timer;
    QTimer m_publishTimer;
};
