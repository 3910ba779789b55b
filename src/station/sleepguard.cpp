#include "station/sleepguard.h"

#include "genset/alarmtext.h"
#include "support/timetext.h"
#include "support/tr.h"

namespace {

constexpr Millis shortestSleep = 10s;

} // namespace

SleepGuard::SleepGuard(Station &station)
    : m_station(station)
    , m_awakeAt(station.clock().now())
{
    connect(&station, &Station::reconfigured, this, &SleepGuard::followSite);
    connect(&m_timer, &QTimer::timeout, this, &SleepGuard::lookForGap);
    m_timer.start(1s);
    followSite();
}

void SleepGuard::followSite()
{
    const SiteSettings &site = m_station.settings();
    if (site.gensets.isEmpty() && !site.followsAny()) {
        m_lock.reset();
        m_station.alarmBook().setStationAlarm(OwnAlarm::maySleep, {});
    } else if (!m_lock) {
        WakeLock *lock = &m_lock.emplace(WakeLock::Of::Computer);
        connect(lock, &WakeLock::answered, this, [this, lock] {
            m_station.alarmBook().setStationAlarm(OwnAlarm::maySleep, lock->problem());
        });
    }
}

// The clock runs on through a suspend, and timers do not. The alarm clears at the next look, and
// stays in the list until somebody has acknowledged it.
void SleepGuard::lookForGap()
{
    const Clock &clock = m_station.clock();
    const Millis before = std::exchange(m_awakeAt, clock.now());
    const Millis gap = m_awakeAt - before;
    m_station.alarmBook().setStationAlarm(
        OwnAlarm::slept, m_lock && gap >= shortestSleep
                             ? Tr::tr("Nothing was monitored for %1, from %2.")
                                   .arg(durationText(gap), timeText(clock.utcOf(before)))
                             : QString());
}
