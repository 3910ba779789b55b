#pragma once

#include "follow/feedmessage.h"
#include "genset/commander.h"

/// Another station's genset, and the latest that has been said of it.
class FollowedGenset
{
public:
    /// How long what a station has said counts as live.
    static constexpr Millis patience = 5s;

    FollowedGenset(const GensetSettings &settings, const Clock &clock);

    Genset &genset() { return m_genset; }
    /// Refuses everything, and is connected to nothing that could write.
    Commander &commander() { return m_commander; }

    /// It is stale unless its time is known for certain, and is recent.
    void take(const FeedMessage::Snapshot &snapshot, bool isTimeCertain);
    /// The station says that the snapshot last taken still held at `saidAt`.
    void vouch(const FeedMessage::Heartbeat::Entry &entry, Millis saidAt);
    /// Goes offline if the link has a problem, or if nothing has vouched for it in time.
    void review(const QString &linkProblem);

private:
    void setProblem(const QString &problem);

    Genset m_genset;
    Commander m_commander;
    Relayed m_relayed;
    QString m_modelProblem;
    std::optional<QString> m_problem;
    Millis m_deadline;
};

/// Why another station's genset takes no command.
QString followedText();
