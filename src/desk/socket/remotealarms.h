#pragma once

#include "alarm/alarmbook.h"

/// The station's alarm list at an attached desk, with the desk's own alarms among its rows.
class RemoteAlarms final : public AlarmList
{
public:
    RemoteAlarms();

    using AlarmList::setGensets;
    /// Throws Refused.
    void apply(const QJsonObject &message);
    /// Empty when the station is back.
    void setLoss(const QString &problem);

    /// What cannot go to the station, or is no business of other desks.
    AlarmBook &own() { return m_own; }
    static bool isOwn(const AlarmKey &key);
    /// Here, and at once, whether the station hears of it or not. Returns its rows that sounded.
    QList<AlarmKey> silence();

    bool isVerified(const AlarmKey &key) const override;

private:
    void merge();

    AlarmBook m_own;
    QString m_loss;
    bool m_isLossSounding = false;
    QHash<AlarmKey, Alarm> m_rows;
    /// When each had last come on. One that comes on again sounds again.
    QHash<AlarmKey, Utc> m_silenced;
};
