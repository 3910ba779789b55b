#include "follow/feed.h"

#include "mqtt/topics.h"

namespace {

constexpr qsizetype mostStrangersKept = 2000;

} // namespace

Feed::Feed(LinkSettings settings, const Clock &clock)
    : m_settings(std::move(settings))
    , m_clock(clock)
    , m_client(m_settings.broker, role())
{
    connect(&m_client, &MqttClient::connected, this, [this] {
        m_brokerProblem.clear();
        m_connectedAt = m_clock.now();
    });
    connect(&m_client, &MqttClient::failed, this, [this](const QString &problem) {
        m_brokerProblem = problem;
        review();
    });
    connect(&m_timer, &QTimer::timeout, this, &Feed::review);
    m_timer.start(500ms);
}

// Messages are checked in the client's thread, and stamped before they wait for this one.
MqttRole Feed::role()
{
    const Topics topics{m_settings.broker.prefix};
    return {
        .subscriptions = {topics.site(), topics.anySnapshot(), topics.status(), topics.heartbeat()},
        .receive = [this, topics, linkId = m_settings.id](const MqttMessage &message) {
            const Millis receivedAt = m_clock.now();
            const auto read = std::make_shared<const FeedMessage::Any>(
                FeedMessage::read(message, topics.prefix, linkId));
            QMetaObject::invokeMethod(this, [this, receivedAt, read] {
                ++m_counters.requests;
                std::visit([&](const auto &one) { take(one, receivedAt); }, *read);
            });
        }};
}

void Feed::follow(const QList<GensetSettings> &gensets)
{
    auto before = std::exchange(m_members, {});
    for (const GensetSettings &settings : gensets) {
        std::unique_ptr<FollowedGenset> &member = m_members[settings.remoteId];
        member = std::move(before[settings.remoteId]);
        if (member && member->genset().settings() == settings)
            continue;
        member = std::make_unique<FollowedGenset>(settings, m_clock);
        if (const auto known = m_snapshots.constFind(settings.remoteId);
            known != m_snapshots.cend())
            member->take(*known, false);
    }
}

FollowedGenset *Feed::member(const QString &remoteId) const
{
    const auto found = m_members.find(remoteId);
    return found == m_members.end() ? nullptr : found->second.get();
}

// One from Genset Desk is live only by its own stamp, since a bridge replays retained messages as
// if they were new.
void Feed::take(const FeedMessage::Snapshot &snapshot, Millis receivedAt)
{
    FollowedGenset *followed = member(snapshot.genset);
    const auto known = m_snapshots.constFind(snapshot.genset);
    const bool isKnown = known != m_snapshots.cend();
    if (!followed && !isKnown && m_snapshots.size() >= mostStrangersKept)
        return;
    const bool isStamped = !snapshot.stamp.run.isEmpty();
    if (isKnown && isStamped && known->stamp.run == snapshot.stamp.run
        && known->sequence >= snapshot.sequence)
        return;

    std::optional<Millis> saidAt = m_remoteClock.place(snapshot.stamp);
    if (!isStamped && !snapshot.isRetained) {
        saidAt = receivedAt;
        hear(receivedAt);
    }
    FeedMessage::Snapshot &kept = *m_snapshots.insert(snapshot.genset, snapshot);
    // The wall clocks may differ, so the snapshot's own time only gives a stale value its age.
    const Millis byWallClock =
        snapshot.time ? Millis(*snapshot.time - m_clock.utcOf(0ms)) : receivedAt;
    kept.seemsFrom = std::min(receivedAt, saidAt.value_or(byWallClock));
    if (followed)
        followed->take(kept, isUp() && saidAt);
}

void Feed::take(const FeedMessage::Heartbeat &heartbeat, Millis receivedAt)
{
    m_remoteClock.onHeartbeat(heartbeat.stamp, receivedAt);
    const Millis saidAt = m_remoteClock.place(heartbeat.stamp).value_or(0ms);
    hear(saidAt);
    if (!isUp())
        return;
    for (const auto &[id, followed] : m_members) {
        const auto entry = heartbeat.gensets.constFind(id);
        const auto known = m_snapshots.find(id);
        if (entry == heartbeat.gensets.cend() || known == m_snapshots.end()
            || known->stamp.run != heartbeat.stamp.run || known->sequence != entry->sequence)
            continue;
        // It came before the first heartbeat, so only now can its ages be told.
        if (const Millis from = saidAt - (heartbeat.stamp.uptime - known->stamp.uptime);
            abs(from - known->seemsFrom) > 200ms) {
            known->seemsFrom = from;
            followed->take(*known, false);
        }
        followed->vouch(*entry, saidAt);
    }
}

void Feed::take(const FeedMessage::Description &description, Millis)
{
    if (std::exchange(m_described, description.gensets) != description.gensets)
        emit describedAnew();
}

void Feed::take(FeedMessage::Farewell, Millis)
{
    m_hasLeft = true;
    review();
}

void Feed::take(const FeedMessage::Dropped &message, Millis)
{
    ++m_counters.badReplies;
    m_lastDropped = message.reason;
    emit dropped();
}

QString Feed::droppedText() const
{
    return m_counters.badReplies == 0
               ? QString()
               : Tr::tr("Messages dropped: %1. The last: %2")
                     .arg(QString::number(m_counters.badReplies), m_lastDropped);
}

void Feed::hear(Millis saidAt)
{
    const bool isFirst = !std::exchange(m_heardAt, saidAt);
    m_hasLeft = false;
    if (isFirst || currentProblem() != m_problem)
        review();
    if (isFirst)
        emit stateChanged();
}

QString Feed::currentProblem() const
{
    const Millis now = m_clock.now();
    const QString &prefix = m_settings.broker.prefix;
    if (!m_brokerProblem.isEmpty())
        return m_brokerProblem;
    if (m_remoteClock.hasRival(now))
        return Tr::tr("Two stations publish as %1. Give each its own prefix.").arg(prefix);
    if (m_hasLeft)
        return Tr::tr("The station %1 is offline. It has stopped, or lost the broker.").arg(prefix);
    const std::optional<Millis> since = m_heardAt ? m_heardAt : m_connectedAt;
    if (since && now - *since >= FollowedGenset::patience) {
        return Tr::tr("Nothing recent has come from the station %1. Check that it is running, the "
                      "prefix, and the broker's access list.")
            .arg(prefix);
    }
    return {};
}

void Feed::review()
{
    const QString problem = currentProblem();
    const bool hasChanged = std::exchange(m_problem, problem) != problem;
    if (!problem.isEmpty() || m_heardAt) {
        for (const auto &[id, followed] : m_members)
            followed->review(problem);
    }
    if (hasChanged)
        emit stateChanged();
}
