#include "mqttclient.h"

#include <QScopeGuard>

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
    const std::optional<int> number = m_session ? m_session->send(message) : std::nullopt;
    if (message.kind != MqttMessage::Kind::Assured)
        return;
    if (m_unacknowledged.size() == mostUnacknowledged)
        m_unacknowledged.removeFirst();
    m_unacknowledged << Waiting{message, number};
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
        m_broker, m_role, [this](int number) { onSent(number); }, [this] { return isFinished(); });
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
    for (Waiting &waiting : m_unacknowledged)
        waiting.number = session ? session->send(waiting.message) : std::nullopt;
}

void MqttClient::onSent(int number)
{
    const QMutexLocker locker(&m_mutex);
    if (const auto found =
            std::ranges::find(m_unacknowledged, std::optional(number), &Waiting::number);
        found != m_unacknowledged.end())
        m_unacknowledged.erase(found);
}

bool MqttClient::isFinished()
{
    const QMutexLocker locker(&m_mutex);
    return m_end && (m_end->hasExpired() || m_unacknowledged.isEmpty());
}
