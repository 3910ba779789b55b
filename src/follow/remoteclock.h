#pragma once

#include "follow/feedmessage.h"

/// Places another station's monotonic clock on ours, by the quickest of its heartbeats. A message
/// that was held up on its way then shows its age, and no wall clock is involved.
class RemoteClock
{
public:
    void onHeartbeat(const FeedMessage::Stamp &stamp, Millis receivedAt);
    /// When it was said, on our clock. Empty for any run but the one whose heart is beating.
    std::optional<Millis> place(const FeedMessage::Stamp &stamp) const;
    /// Whether two runs have lately been taking turns.
    bool hasRival(Millis now) const { return m_rivalUntil && now < *m_rivalUntil; }

private:
    QString m_run;
    QString m_runBefore;
    std::optional<Millis> m_rivalUntil;
    Millis m_offset{};
    QList<Millis> m_recentOffsets;
};
