#pragma once

#include "site/delivery.h"

#include <QList>

/// When one recipient may be sent its next message. It keeps inside every service's limits: 20 in a
/// minute for the robots and for Telegram's groups, and one a second for a chat.
class SendPace
{
public:
    /// `waitingSince` is when the oldest notice came, and `newestAt` when the last did.
    bool mayGo(Millis waitingSince, Millis newestAt, Millis now) const;
    bool hasRoomForTest(Millis now) const { return recentAttempts(now) < mostWithTests; }
    void noteAttempt(Millis now);
    void noteOutcome(const Delivery &delivery, Millis now);
    /// The settings have changed, and may be right now. Only a delivery will show.
    void retryNow() { m_retryAt = {}; }
    bool isMisconfigured() const { return m_last.result == Delivery::Result::Misconfigured; }
    /// It is known to work again.
    void forgive();

    /// Empty unless it keeps failing, or has failed for good.
    QString problem() const;

private:
    static constexpr int mostWithTests = 19;

    qsizetype recentAttempts(Millis now) const;

    /// Of the last minute.
    QList<Millis> m_attempts;
    /// When the last attempt began.
    Millis m_composedAt{};
    Millis m_retryAt{};
    int m_failures = 0;
    Delivery m_last;
};
