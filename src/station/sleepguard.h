#pragma once

#include "station/station.h"
#include "support/wakelock.h"

/// Keeps the computer awake while a station has something to monitor, and raises an alarm when it
/// may not, or when it slept all the same.
class SleepGuard : public QObject
{
    Q_OBJECT

public:
    explicit SleepGuard(Station &station);

private:
    void followSite();
    void lookForGap();

    Station &m_station;
    std::optional<WakeLock> m_lock;
    Millis m_awakeAt;
    QTimer m_timer;
};
