#pragma once

#include "poll/messages.h"

#include <QStringList>

/// Raises an alarm when a genset's own alarms cannot be seen although it is not offline. It reads
/// no clock.
class AlarmSight
{
public:
    /// Nothing is raised for a genset that is not polled, and so never gets this call.
    void expectEvery(Millis period, Millis now);
    void setBlankness(Blankness blankness, Millis now);
    Blankness blankness() const { return m_blankness; }
    void onBackOnline(Millis now) { m_backAt = now; }

    /// `seenAt` is when the oldest alarm bit was read, if all are live. Returns whether `alarms`
    /// has changed.
    bool judge(Contact contact, std::optional<Millis> seenAt, Millis now);
    /// When `judge` has to be called if nothing is heard until then.
    std::optional<Millis> deadline() const;
    QStringList alarms() const;

private:
    std::optional<Millis> m_period;
    Millis m_seenAt{};
    Millis m_backAt{};
    Blankness m_blankness = Blankness::Unknown;
    bool m_isUnreadable = false;
};
