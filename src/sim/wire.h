#pragma once

#include "support/clock.h"

#include <QTimer>

#include <chrono>
#include <map>

/// Does things at set moments, to the microsecond's order and the timer's precision. A
/// pseudo-terminal has no wire time, so the simulator paces its bytes with this.
class Wire : public QObject
{
    Q_OBJECT

public:
    using Micros = std::chrono::microseconds;

    Wire();

    static Micros now();
    /// The same, unless it follows a clock of a test's.
    Micros time() const { return m_clock ? m_clock->now() : now(); }
    void follow(const Clock &clock) { m_clock = &clock; }
    void at(Micros moment, std::function<void()> action);
    void clear() { m_actions.clear(); }

private:
    void run();

    std::multimap<Micros, std::function<void()>> m_actions;
    QTimer m_timer;
    const Clock *m_clock = nullptr;
};
