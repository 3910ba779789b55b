#include "virtualtime.h"

#include <QCoreApplication>

void VirtualTime::install()
{
    QCoreApplication::setEventDispatcher(new VirtualTime);
}

VirtualTime &VirtualTime::instance()
{
    return *static_cast<VirtualTime *>(QCoreApplication::eventDispatcher());
}

void VirtualTime::run(Millis time)
{
    runUntil([] { return false; }, time);
}

bool VirtualTime::runUntil(const std::function<bool()> &condition, Millis limit)
{
    const Millis end = now() + limit;
    while (processEvents({}), !condition()) {
        if (m_queue.empty() || m_queue.begin()->first.first > end) {
            m_clock.time = end;
            return condition();
        }
        const auto [place, id] = *m_queue.begin();
        m_clock.time = place.first;
        Timer &timer = m_timers.at(id);
        schedule(id, timer);
        QTimerEvent event(id);
        QCoreApplication::sendEvent(timer.object, &event);
    }
    return true;
}

bool VirtualTime::processEvents(QEventLoop::ProcessEventsFlags)
{
    while (std::exchange(m_hasPostedEvents, false))
        QCoreApplication::sendPostedEvents();
    return false;
}

void VirtualTime::schedule(int id, Timer &timer)
{
    m_queue.erase(timer.place);
    timer.place = {now() + timer.interval, ++m_started};
    m_queue.emplace(timer.place, id);
}

void VirtualTime::registerTimer(int id, qint64 interval, Qt::TimerType type, QObject *object)
{
    schedule(id, m_timers[id] = {object, Millis(interval), type});
}

bool VirtualTime::unregisterTimer(int id)
{
    const auto timer = m_timers.extract(id);
    return timer && m_queue.erase(timer.mapped().place) > 0;
}

bool VirtualTime::unregisterTimers(QObject *object)
{
    const QList<TimerInfo> timers = registeredTimers(object);
    for (const TimerInfo &timer : timers)
        unregisterTimer(timer.timerId);
    return !timers.isEmpty();
}

QList<QAbstractEventDispatcher::TimerInfo> VirtualTime::registeredTimers(QObject *object) const
{
    QList<TimerInfo> found;
    for (const auto &[id, timer] : m_timers) {
        if (timer.object == object)
            found << TimerInfo(id, int(timer.interval.count()), timer.type);
    }
    return found;
}

int VirtualTime::remainingTime(int id)
{
    const auto timer = m_timers.find(id);
    return timer == m_timers.end() ? -1 : int((timer->second.place.first - now()).count());
}
