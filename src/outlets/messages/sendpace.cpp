#include "outlets/messages/sendpace.h"

#include <algorithm>

namespace {

// Alarms come in company: a shutdown, and a moment later the dead load.
constexpr Millis companyTime = 1500ms;
constexpr Millis shortestPause = 1200ms;
constexpr int mostInAMinute = 17;
constexpr Millis rateWindow = 62s;

constexpr Millis firstRetry = 5s;
constexpr Millis longestRetry = 2min;
// Somebody may have mended the robot or the password's file meanwhile.
constexpr Millis retryWhenWrong = 15min;
constexpr int failuresToWorry = 3;

} // namespace

bool SendPace::mayGo(Millis waitingSince, Millis newestAt, Millis now) const
{
    if (m_attempts.isEmpty())
        return now - waitingSince >= companyTime;
    const Millis last = m_attempts.last();
    const auto recent = recentAttempts(now);
    // What did not fit into the last message follows it at once. News waits the longer, the more
    // has just been said, and so a flood becomes a few messages.
    const bool isRest = waitingSince <= m_composedAt && m_failures == 0;
    const Millis pause = isRest ? shortestPause : recent < 2 ? 3s : recent < 4 ? 6s : 15s;
    const bool isWorthATry = now >= m_retryAt || (isMisconfigured() && newestAt > m_composedAt);
    return isWorthATry && recent < mostInAMinute && now - last >= (m_failures > 0 ? 3s : pause)
           && (isRest || now - waitingSince >= companyTime);
}

qsizetype SendPace::recentAttempts(Millis now) const
{
    return std::ranges::count_if(m_attempts,
                                 [now](Millis time) { return now - time < rateWindow; });
}

void SendPace::noteAttempt(Millis now)
{
    m_attempts.removeIf([now](Millis time) { return now - time >= rateWindow; });
    m_attempts << now;
    m_composedAt = now;
}

void SendPace::noteOutcome(const Delivery &delivery, Millis now)
{
    // The service counts from when it got the message, which may have been only now.
    if (!m_attempts.isEmpty())
        m_attempts.last() = now;
    m_last = delivery;
    m_failures = delivery.isDelivered() ? 0 : std::min(m_failures + 1, 1000);
    Millis wait{};
    if (delivery.result == Delivery::Result::Misconfigured)
        wait = retryWhenWrong;
    else if (!delivery.isDelivered() && delivery.result != Delivery::Result::Rejected)
        wait = std::min(longestRetry, firstRetry * (1 << std::min(m_failures - 1, 5)));
    m_retryAt = now + std::max(wait, std::min<Millis>(delivery.wait, 1h));
}

void SendPace::forgive()
{
    m_retryAt = {};
    m_failures = 0;
    m_last = {};
}

QString SendPace::problem() const
{
    const bool isFinal = m_last.result >= Delivery::Result::Misconfigured;
    return isFinal || m_failures >= failuresToWorry ? m_last.words : QString();
}
