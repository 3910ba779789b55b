#pragma once

#include "alarm/alarm.h"
#include "genset/alarmtext.h"
#include "genset/genset.h"

#include <QPointer>

/// A site's alarms as they are shown.
class AlarmList : public QObject
{
    Q_OBJECT

public:
    /// Most urgent first.
    const QList<Alarm> &alarms() const { return m_shown; }
    QList<Alarm> alarmsOf(const QString &gensetId) const;
    const Alarm *find(const AlarmKey &key) const;
    /// The tone of the most urgent alarm that the horn is due for.
    std::optional<AlarmClass> sounding() const;
    AlarmText textOf(const AlarmKey &key) const;
    /// Empty for an alarm of the station.
    QString linkOf(const AlarmKey &key) const;
    /// Whether live data says that the alarm is on, or that it is off.
    virtual bool isVerified(const AlarmKey &key) const;

signals:
    void changed();
    /// These began to sound.
    void annunciated(const QList<Alarm> &alarms);

protected:
    void setGensets(const QList<const Genset *> &gensets);
    void show(const QList<Alarm> &alarms);

private:
    QHash<QString, QPointer<const Genset>> m_gensets;
    QList<Alarm> m_shown;
    /// Each genset's places in it.
    QHash<QString, QList<qsizetype>> m_places;
};
