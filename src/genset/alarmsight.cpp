#include "genset/alarmsight.h"

#include "genset/alarmtext.h"

namespace {

// From the last reading, so that the alarm is on screen within 15 s of whatever stopped them.
constexpr Millis longestUnseen = 14s;
// The alarms of a controller that has just come back are on their way.
constexpr Millis graceOnReturn = 6s;

} // namespace

void AlarmSight::expectEvery(Millis period, Millis now)
{
    if (!m_period)
        m_seenAt = now;
    m_period = period;
}

void AlarmSight::setBlankness(Blankness blankness, Millis now)
{
    if (std::exchange(m_blankness, blankness) == Blankness::Lasting)
        m_backAt = now;
}

// Blank replies have an alarm of their own, which names the cause.
std::optional<Millis> AlarmSight::deadline() const
{
    if (!m_period || m_isUnreadable || m_blankness == Blankness::Lasting)
        return std::nullopt;
    return std::max(m_seenAt + std::max(longestUnseen, 3 * *m_period),
                    m_backAt + std::max(graceOnReturn, 2 * *m_period));
}

bool AlarmSight::judge(Contact contact, std::optional<Millis> seenAt, Millis now)
{
    const bool before = m_isUnreadable;
    if (seenAt) {
        m_seenAt = *seenAt;
        m_isUnreadable = false;
    } else if (contact != Contact::Offline && now >= deadline().value_or(Millis::max())) {
        m_isUnreadable = true;
    }
    return m_isUnreadable != before;
}

QStringList AlarmSight::alarms() const
{
    QStringList ids;
    if (m_isUnreadable)
        ids << OwnAlarm::alarmsUnreadable;
    if (m_blankness == Blankness::Lasting)
        ids << OwnAlarm::blankReadings;
    return ids;
}
