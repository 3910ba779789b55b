#include "outlets/mqtt/publisher.h"

#include "follow/sitedescription.h"
#include "genset/snapshot.h"
#include "outlets/mqtt/homeassistant.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QUuid>

namespace {

constexpr Millis heartbeatInterval = 1s;
// Mends a snapshot that was lost on its way, and keeps "time" recent for other readers.
constexpr Millis refreshInterval = 30s;
// Long enough to gather the frames of one round.
constexpr Millis gatherTime = 50ms;
// An access list can change under an open connection.
constexpr Millis deliveryCheckInterval = 10s;

// The same id each time, so that the broker ends a dead connection before it takes the next.
MqttRole publisherRole(const Topics &topics)
{
    const QByteArray digest =
        QCryptographicHash::hash(topics.prefix.toUtf8(), QCryptographicHash::Sha1);
    return {.clientId = "gensetdesk-" + digest.toHex().left(12),
            .will = MqttMessage{topics.status(), "offline"}};
}

QByteArray payloadOf(const QJsonObject &json)
{
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

qsizetype liveValuesOf(const Genset &genset)
{
    qsizetype count = 0;
    for (int point = 0; point < genset.profile().points.size(); ++point)
        count += genset.value(point).isGood() ? 1 : 0;
    return count;
}

} // namespace

Publisher::Publisher(Station &station, const PublishSettings &settings)
    : m_station(station)
    , m_settings(settings)
    , m_topics{settings.broker.prefix}
    , m_run(QUuid::createUuid().toString(QUuid::Id128))
    , m_began(station.clock().now())
    , m_words(station.settings())
    , m_retained(station.settings().publishedPath(), settings.broker.prefix)
    , m_client(settings.broker, publisherRole(m_topics))
{
    connect(&m_client, &MqttClient::connected, this, [this] {
        m_isConnected = true;
        follow();
    });
    connect(&m_client, &MqttClient::failed, this, [this](const QString &problem) {
        m_isConnected = false;
        m_connectionProblem = problem;
        m_refusals.clear();
    });
    connect(&m_client, &MqttClient::judged, this, &Publisher::onJudged);
    connect(&station, &Station::reconfigured, this, &Publisher::follow);
    connect(&station, &Station::happened, this, &Publisher::publishEvent);
    m_dueTimer.setSingleShot(true);
    connect(&m_dueTimer, &QTimer::timeout, this, &Publisher::publishDue);
    connect(&m_heartbeatTimer, &QTimer::timeout, this, &Publisher::publishHeartbeat);
    m_heartbeatTimer.start(heartbeatInterval);
    connect(&m_checkTimer, &QTimer::timeout, this, &Publisher::checkDelivery);
    m_checkTimer.start(deliveryCheckInterval);
    m_saveTimer.setSingleShot(true);
    connect(&m_saveTimer, &QTimer::timeout, this, &Publisher::rememberRetained);
    follow();
}

QString Publisher::problem() const
{
    if (m_refusals.isEmpty())
        return m_connectionProblem;
    const QString topic =
        m_refusals.contains(m_topics.status()) ? m_topics.status() : m_refusals.firstKey();
    return Tr::tr("The MQTT broker %1 refuses messages on %2. %3")
        .arg(m_settings.broker.address(), topic, m_refusals[topic]);
}

void Publisher::follow()
{
    m_words = EventWords(m_station.settings());
    m_connections = std::make_unique<QObject>();
    m_members.clear();
    m_retained.moveTo(m_station.settings().publishedPath());
    for (const Genset *genset : m_station.gensets()) {
        if (genset->settings().isFollowed())
            continue;
        Member *member = &(m_members[genset->id()] = {genset});
        m_unchecked << m_topics.snapshot(genset->id());
        connect(genset, &Genset::alarmsChanged, m_connections.get(),
                [member] { member->isUrgent = true; });
        connect(genset, &Genset::changed, m_connections.get(),
                [this, member] { onChanged(*member); });
    }
    if (m_isConnected)
        announce();
}

// "online" comes last, so that it never stands beside the snapshots of an earlier run.
void Publisher::announce()
{
    publishChecked(m_topics.site(), payloadOf(SiteDescription::of(m_station.settings())));
    QSet<QString> topics;
    for (auto &[id, member] : m_members) {
        topics << m_topics.snapshot(id);
        publishSnapshot(member);
        if (!m_settings.announcesToHomeAssistant)
            continue;
        const auto discovery = homeAssistantDiscovery(*member.genset, m_topics);
        for (const auto &[topic, json] : discovery.asKeyValueRange()) {
            topics << topic;
            publishChecked(topic, payloadOf(json));
        }
    }
    m_retained.setInUse(topics);
    for (const QString &topic : m_retained.abandoned())
        publishChecked(topic, {});
    publishChecked(m_topics.status(), "online");
    publishHeartbeat();
    rememberRetained();
}

void Publisher::onJudged(const QString &topic, const QString &refusal)
{
    // Not on connecting, since some brokers answer a forbidden message by hanging up.
    if (topic == m_topics.status())
        m_connectionProblem.clear();
    // A leftover that may not be emptied is tried again at each connection, and hides nothing.
    const bool isLeftOver = m_retained.isAbandoned(topic);
    if (refusal.isEmpty() || isLeftOver)
        m_refusals.remove(topic);
    else
        m_refusals[topic] = refusal;
    if (refusal.isEmpty() && isLeftOver) {
        m_retained.noteEmptied(topic);
        m_saveTimer.start(1s);
    }
}

void Publisher::checkDelivery()
{
    m_unchecked << m_topics.heartbeat();
    // One genset at a time, in turn.
    if (!m_members.empty()) {
        const auto next = m_members.upper_bound(m_lastChecked);
        m_lastChecked = (next == m_members.end() ? m_members.begin() : next)->first;
        m_unchecked << m_topics.snapshot(m_lastChecked);
    }
    if (m_refusals.isEmpty())
        return;
    for (const auto &[id, member] : m_members) {
        if (m_refusals.contains(m_topics.snapshot(id)))
            m_unchecked << m_topics.snapshot(id);
    }
    m_client.retryRefused();
    announce();
}

void Publisher::rememberRetained()
{
    if (const QString problem = problemOf([this] { m_retained.save(); }); !problem.isEmpty())
        emit warned(
            Tr::tr("A genset that is removed may leave its topics on the broker. %1").arg(problem));
}

// A value that has turned stale is as urgent as an alarm.
void Publisher::onChanged(Member &member)
{
    if (!m_isConnected)
        return;
    member.isDue = true;
    if (member.isUrgent || liveValuesOf(*member.genset) < member.liveValues)
        publishSnapshot(member);
    else if (!m_dueTimer.isActive())
        m_dueTimer.start(gatherTime);
}

void Publisher::publishDue()
{
    const Millis now = m_station.clock().now();
    for (auto &[id, member] : m_members) {
        if (member.isDue && now - member.publishedAt >= m_settings.interval)
            publishSnapshot(member);
        else if (member.isDue)
            m_dueTimer.start(gatherTime);
    }
}

void Publisher::publishSnapshot(Member &member)
{
    member = {member.genset, ++m_sequence, m_station.clock().now(), liveValuesOf(*member.genset)};
    QJsonObject json = stamped(snapshotOf(*member.genset));
    json["sequence"] = member.sequence;
    publish(m_topics.snapshot(member.genset->id()), json, MqttMessage::Kind::Retained);
}

void Publisher::publishHeartbeat()
{
    if (!m_isConnected)
        return;
    const Millis now = m_station.clock().now();
    QJsonObject gensets;
    for (auto &[id, member] : m_members) {
        const Genset &genset = *member.genset;
        const Millis age = now - member.publishedAt;
        const bool awaitsCheck = m_unchecked.contains(m_topics.snapshot(id))
                                 && age >= m_settings.interval && m_client.isIdle();
        // After a suspend this runs before the genset's own timer has noticed.
        if (age >= refreshInterval || awaitsCheck || liveValuesOf(genset) < member.liveValues)
            publishSnapshot(member);
        if (member.isDue)
            continue;
        std::array<Millis, 3> ages{};
        for (int point = 0; point < genset.profile().points.size(); ++point) {
            Millis &age = ages.at(size_t(genset.profile().points[point].pollClass));
            if (const Value value = genset.value(point); value.isGood())
                age = std::max(age, now - value.readAt.value_or(now));
        }
        QJsonObject entry{{"sequence", member.sequence}};
        for (size_t i = 0; i < ages.size(); ++i)
            entry[keyOf(PollClass(i)) + "_age_ms"] = qint64(ages[i].count());
        gensets[id] = entry;
    }
    publish(m_topics.heartbeat(), stamped({{"gensets", gensets}}), MqttMessage::Kind::Passing);
}

void Publisher::publishEvent(const Event &event)
{
    if (!m_members.contains(event.genset))
        return;
    QJsonObject json = stamped(m_words.jsonOf({event}));
    json["sequence"] = ++m_sequence;
    publish(m_topics.event(event.genset), json, MqttMessage::Kind::Assured);
}

void Publisher::publish(const QString &topic, const QJsonObject &json, MqttMessage::Kind kind)
{
    // Only if it can leave at once: a snapshot that waited could overwrite a newer one.
    const bool isChecked = m_unchecked.contains(topic) && m_client.isIdle();
    if (isChecked)
        m_unchecked.remove(topic);
    m_client.publish({topic, payloadOf(json), kind, isChecked});
}

void Publisher::publishChecked(const QString &topic, const QByteArray &payload)
{
    m_client.publish({topic, payload, MqttMessage::Kind::Retained, true});
}

QJsonObject Publisher::stamped(QJsonObject json) const
{
    json["run"] = m_run;
    json["uptime_ms"] = qint64((m_station.clock().now() - m_began).count());
    return json;
}
