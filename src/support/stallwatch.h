#pragma once

#include "support/clock.h"

#include <QTimer>

#include <atomic>
#include <functional>
#include <memory>

/// How long a user's request may be held up on its way, and still be carried out.
constexpr Millis longestHoldUp = 3s;

/// Notices that its thread has stood still since it was made, as in a program that was frozen or
/// a computer that slept. Whoever asked for something before that no longer expects it.
class StallWatch
{
public:
    StallWatch()
    {
        QObject::connect(&m_timer, &QTimer::timeout, &m_timer, [this] {
            const Millis now = Clock::system().now();
            if (const Millis gap = now - std::exchange(m_seenAt, now); gap > shortestStall)
                m_stood += gap;
            *m_deadline = m_stood > longestHoldUp
                              ? 0ms
                              : now + std::max(shortestStall, longestHoldUp - m_stood);
        });
        m_timer.start(200ms);
    }

    bool hasStalled() const { return test()(); }
    /// The same, for another thread. It may outlive this.
    std::function<bool()> test() const
    {
        return [deadline = m_deadline] { return Clock::system().now() > deadline->load(); };
    }

private:
    /// Those that are longer add up. A shorter one is only a busy computer.
    static constexpr Millis shortestStall = 1s;

    QTimer m_timer;
    Millis m_seenAt = Clock::system().now();
    Millis m_stood{};
    std::shared_ptr<std::atomic<Millis>> m_deadline =
        std::make_shared<std::atomic<Millis>>(m_seenAt + longestHoldUp);
};
