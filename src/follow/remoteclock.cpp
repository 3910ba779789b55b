#include "follow/remoteclock.h"

namespace {

// For each heartbeat: far more than two crystals drift apart.
constexpr Millis drift = 1ms;
// Congestion is never this steady for this long. The other clock stood still, as in a paused VM.
constexpr qsizetype steadyBeats = 30;
constexpr Millis steadiness = 250ms;

} // namespace

void RemoteClock::onHeartbeat(const FeedMessage::Stamp &stamp, Millis receivedAt)
{
    const Millis offset = receivedAt - stamp.uptime;
    if (stamp.run != m_run) {
        if (stamp.run == m_runBefore)
            m_rivalUntil = receivedAt + 30s;
        m_runBefore = std::exchange(m_run, stamp.run);
        m_offset = offset;
        m_recentOffsets.clear();
    }
    m_offset = std::min(m_offset + drift, offset);
    m_recentOffsets << offset;
    if (m_recentOffsets.size() < steadyBeats)
        return;
    if (const auto [least, most] = std::ranges::minmax(m_recentOffsets); most - least < steadiness)
        m_offset = least;
    m_recentOffsets.removeFirst();
}

std::optional<Millis> RemoteClock::place(const FeedMessage::Stamp &stamp) const
{
    return !m_run.isEmpty() && stamp.run == m_run ? std::optional(stamp.uptime + m_offset)
                                                  : std::nullopt;
}
