#pragma once

#include "follow/followedgenset.h"
#include "follow/remoteclock.h"
#include "link/config/linksettings.h"
#include "mqtt/mqttclient.h"
#include "poll/statistics.h"

/// A link of type mqtt at work: it follows one station. It only listens.
class Feed : public QObject
{
    Q_OBJECT

public:
    Feed(LinkSettings settings, const Clock &clock);

    const LinkSettings &settings() const { return m_settings; }
    /// The gensets that the station says it has.
    const QList<GensetSettings> &described() const { return m_described; }
    /// Those that did not change are kept.
    void follow(const QList<GensetSettings> &gensets);
    FollowedGenset *member(const QString &remoteId) const;
    bool hasMembers() const { return !m_members.empty(); }
    void stop() { m_client.stop(); }

    bool isUp() const { return m_heardAt && m_problem.isEmpty(); }
    /// Empty while it is up or still connecting for the first time.
    const QString &problem() const { return m_problem; }
    /// Messages count as requests, and those dropped as bad replies.
    const Counters &counters() const { return m_counters; }
    /// How many were dropped, and why the last one was. Empty if none was.
    QString droppedText() const;

signals:
    void describedAnew();
    void stateChanged();
    void dropped();

private:
    MqttRole role();
    void take(std::monostate, Millis) {}
    void take(const FeedMessage::Snapshot &snapshot, Millis receivedAt);
    void take(const FeedMessage::Heartbeat &heartbeat, Millis receivedAt);
    void take(const FeedMessage::Description &description, Millis);
    void take(FeedMessage::Farewell, Millis);
    void take(const FeedMessage::Dropped &message, Millis);
    void hear(Millis saidAt);
    QString currentProblem() const;
    void review();

    LinkSettings m_settings;
    const Clock &m_clock;
    RemoteClock m_remoteClock;
    QList<GensetSettings> m_described;
    std::map<QString, std::unique_ptr<FollowedGenset>> m_members;
    /// Also of gensets not followed yet, since the description may come after them.
    QHash<QString, FeedMessage::Snapshot> m_snapshots;

    QString m_brokerProblem;
    std::optional<Millis> m_connectedAt;
    std::optional<Millis> m_heardAt;
    bool m_hasLeft = false;
    QString m_problem;
    Counters m_counters;
    QString m_lastDropped;
    QTimer m_timer;
    MqttClient m_client;
};
