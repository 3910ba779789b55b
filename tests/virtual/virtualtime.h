#pragma once

#include "manualclock.h"

#include <QAbstractEventDispatcher>

#include <functional>
#include <map>

/// An event dispatcher whose timers run on a clock of its own, which jumps from one to the next. So
/// the program's own code, timers and all, runs an hour in seconds and the same way every time.
class VirtualTime : public QAbstractEventDispatcher
{
public:
    /// Before the application is made, which then owns it.
    static void install();
    static VirtualTime &instance();

    const Clock &clock() const { return m_clock; }
    Millis now() const { return m_clock.time; }
    void run(Millis time);
    /// Returns whether the condition came to hold within that time.
    bool runUntil(const std::function<bool()> &condition, Millis limit);

    bool processEvents(QEventLoop::ProcessEventsFlags) override;
    void registerTimer(int id, qint64 interval, Qt::TimerType type, QObject *object) override;
    bool unregisterTimer(int id) override;
    bool unregisterTimers(QObject *object) override;
    QList<TimerInfo> registeredTimers(QObject *object) const override;
    int remainingTime(int id) override;
    void wakeUp() override { m_hasPostedEvents = true; }
    void interrupt() override {}
    // There are no sockets in virtual time.
    void registerSocketNotifier(QSocketNotifier *) override {}
    void unregisterSocketNotifier(QSocketNotifier *) override {}

private:
    struct Timer
    {
        QObject *object = nullptr;
        Millis interval{};
        Qt::TimerType type = Qt::PreciseTimer;
        /// When it is due, and then in the order of starting.
        std::pair<Millis, qint64> place;
    };

    void schedule(int id, Timer &timer);

    ManualClock m_clock;
    std::map<int, Timer> m_timers;
    std::map<std::pair<Millis, qint64>, int> m_queue;
    qint64 m_started = 0;
    bool m_hasPostedEvents = true;
};

#define VIRTUAL_TIME_MAIN(Test)                                                                    \
    int main(int argc, char *argv[])                                                               \
    {                                                                                              \
        VirtualTime::install();                                                                    \
        const QCoreApplication application(argc, argv);                                            \
        Test test;                                                                                 \
        return QTest::qExec(&test, argc, argv);                                                    \
    }
