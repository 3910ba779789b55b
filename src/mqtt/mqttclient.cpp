#include "mqtt/mqttclient.h"

#include <QScopeGuard>
#include <QSet>

using namespace std::chrono_literals;

namespace {

constexpr auto retryInterval = 2s;
constexpr auto partingTime = 1s;
constexpr qsizetype mostUnacknowledged = 10000;

} // namespace

MqttClient::MqttClient(BrokerSettings broker, MqttRole role)
    : m_broker(std::move(broker))
    , m_role(std::move(role))
    , m_thread(QThread::create([this] { run(); }))
{
    m_thread->setObjectName("mqtt");
    // Once the owner has had the chance to connect to the signals.
    QMetaObject::invokeMethod(this, [this] { m_thread->start(); }, Qt::QueuedConnection);
}

MqttClient::~MqttClient()
{
    stop();
    m_thread->wait();
}

void MqttClient::stop()
{
    const QMutexLocker locker(&m_mutex);
    m_end = m_end.value_or(QDeadlineTimer(partingTime));
    m_stopped.wakeAll();
}

void MqttClient::publish(const MqttMessage &message)
{
    const QMutexLocker locker(&m_mutex);
    const std::optional<int> number = send(message);
    if (message.kind != MqttMessage::Kind::Assured)
        return;
    if (m_unacknowledged.size() == mostUnacknowledged)
        m_unacknowledged.removeFirst();
    m_unacknowledged << Waiting{message, number};
}

bool MqttClient::isIdle()
{
    const QMutexLocker locker(&m_mutex);
    return m_unjudged.isEmpty();
}

void MqttClient::retryRefused()
{
    const QMutexLocker locker(&m_mutex);
    QSet<QString> topics;
    for (Waiting &waiting : m_unacknowledged) {
        if (!waiting.number && !topics.contains(waiting.message.topic))
            waiting.number = send(waiting.message);
        topics << waiting.message.topic;
    }
}

// With the mutex held.
std::optional<int> MqttClient::send(const MqttMessage &message)
{
    if (!m_session)
        return std::nullopt;
    const auto [number, refusal] = m_session->send(message);
    if (!refusal.isEmpty())
        emit judged(message.topic, refusal);
    if (number && message.isAcknowledged())
        m_unjudged[*number] = message.topic;
    return number;
}

void MqttClient::run()
{
    while (true) {
        const QString problem = problemOf([this] { converse(); });
        const QMutexLocker locker(&m_mutex);
        if (!m_end) {
            emit failed(problem);
            m_stopped.wait(&m_mutex, QDeadlineTimer(retryInterval));
        }
        if (m_end)
            return;
    }
}

// There is no goodbye, so that the broker publishes the will however the program ends.
void MqttClient::converse()
{
    const auto session = MqttSession::open(
        m_broker, m_role, [this](int number, const QString &refusal) { onSent(number, refusal); },
        [this] { return isFinished(); });
    setSession(session.get());
    const auto forget = qScopeGuard([this] { setSession(nullptr); });
    emit connected();
    do {
        session->work();
    } while (!isFinished());
}

void MqttClient::setSession(MqttSession *session)
{
    const QMutexLocker locker(&m_mutex);
    m_session = session;
    m_unjudged.clear();
    for (Waiting &waiting : m_unacknowledged)
        waiting.number = send(waiting.message);
}

void MqttClient::onSent(int number, const QString &refusal)
{
    const QMutexLocker locker(&m_mutex);
    const QString topic = m_unjudged.take(number);
    if (topic.isEmpty())
        return;
    emit judged(topic, refusal);
    const auto found = std::ranges::find(m_unacknowledged, std::optional(number), &Waiting::number);
    if (found == m_unacknowledged.end())
        return;
    if (!refusal.isEmpty()) {
        found->number.reset();
        return;
    }
    m_unacknowledged.erase(found);
    for (Waiting &waiting : m_unacknowledged) {
        if (!waiting.number && waiting.message.topic == topic)
            waiting.number = send(waiting.message);
    }
}

bool MqttClient::isFinished()
{
    const QMutexLocker locker(&m_mutex);
    return m_end && (m_end->hasExpired() || m_unacknowledged.isEmpty());
}
