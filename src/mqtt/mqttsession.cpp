#include "mqttsession.h"

#include "jsonfile.h"

#include <QDeadlineTimer>
#include <QEventLoop>
#include <QNetworkProxy>
#include <QTcpSocket>
#include <QTimer>

#include <mosquitto.h>

using namespace std::chrono_literals;

namespace {

constexpr int keepAliveSeconds = 10;
constexpr auto openingTime = 6s;

QString unreachableText(const BrokerSettings &broker, const QString &reason)
{
    return Tr::tr(
               "No connection to the MQTT broker %1: %2. Check its address and port, and that it "
               "is running.")
        .arg(broker.address(), reason);
}

// libmosquitto's own attempt cannot be cut short, and gives no reason that a user could act on.
void knock(const BrokerSettings &broker, const std::function<bool()> &isStopping)
{
    QTcpSocket socket;
    socket.setProxy(QNetworkProxy::NoProxy);
    QEventLoop loop;
    QTimer timer;
    QObject::connect(&socket, &QTcpSocket::stateChanged, &loop, &QEventLoop::quit);
    QObject::connect(&timer, &QTimer::timeout, &loop, &QEventLoop::quit);
    timer.start(100ms);
    socket.connectToHost(broker.host, quint16(broker.port));
    for (const QDeadlineTimer deadline(openingTime); socket.state() != QTcpSocket::ConnectedState;
         loop.exec()) {
        if (socket.state() == QTcpSocket::UnconnectedState)
            throw InputError(unreachableText(broker, socket.errorString()));
        if (deadline.hasExpired() || isStopping())
            throw InputError(unreachableText(broker, Tr::tr("no answer")));
    }
}

class MosquittoSession final : public MqttSession
{
public:
    MosquittoSession(BrokerSettings broker, MqttRole role, std::function<void(int)> onSent)
        : m_broker(std::move(broker))
        , m_role(std::move(role))
        , m_onSent(std::move(onSent))
    {
        [[maybe_unused]] static const int once = mosquitto_lib_init();
        const QByteArray id = m_role.clientId.toUtf8();
        m_client.reset(mosquitto_new(id.isEmpty() ? nullptr : id.constData(), true, this));
        check(m_client ? MOSQ_ERR_SUCCESS : MOSQ_ERR_NOMEM);
        mosquitto_threaded_set(client(), true);
        mosquitto_int_option(client(), MOSQ_OPT_TCP_NODELAY, 1);
        setCallbacks();
        setCredentials();
        if (const auto &will = m_role.will) {
            check(mosquitto_will_set(client(), will->topic.toUtf8(), int(will->payload.size()),
                                     will->payload.constData(), 1, true));
        }
    }

    void connect(const std::function<bool()> &isStopping)
    {
        knock(m_broker, isStopping);
        check(mosquitto_connect(client(), m_broker.host.toUtf8(), m_broker.port, keepAliveSeconds));
        for (const QDeadlineTimer deadline(openingTime); m_answer != 0; work()) {
            if (deadline.hasExpired() || isStopping())
                throw InputError(unreachableText(m_broker, Tr::tr("no answer")));
        }
        for (const QString &topic : std::as_const(m_role.subscriptions))
            check(mosquitto_subscribe(client(), nullptr, topic.toUtf8(), 0));
    }

    std::optional<int> send(const MqttMessage &message) override
    {
        int number = 0;
        const int result = mosquitto_publish(
            client(), &number, message.topic.toUtf8(), int(message.payload.size()),
            message.payload.constData(), message.kind == MqttMessage::Kind::Assured ? 1 : 0,
            message.kind == MqttMessage::Kind::Retained);
        return result == MOSQ_ERR_SUCCESS ? std::optional(number) : std::nullopt;
    }

    void work() override { check(mosquitto_loop(client(), 200, 1)); }

private:
    mosquitto *client() const { return m_client.get(); }
    static MosquittoSession &self(void *data) { return *static_cast<MosquittoSession *>(data); }

    void setCallbacks()
    {
        mosquitto_connect_callback_set(
            client(), [](mosquitto *, void *data, int answer) { self(data).m_answer = answer; });
        mosquitto_publish_callback_set(
            client(), [](mosquitto *, void *data, int number) { self(data).m_onSent(number); });
        mosquitto_log_callback_set(
            client(), [](mosquitto *, void *data, int level, const char *text) {
                if (level == MOSQ_LOG_ERR && self(data).m_firstError.isEmpty())
                    self(data).m_firstError = QString::fromUtf8(text).section(':', -1).trimmed();
            });
        if (!m_role.receive)
            return;
        mosquitto_message_callback_set(
            client(), [](mosquitto *, void *data, const mosquitto_message *message) {
                self(data).m_role.receive(
                    {QString::fromUtf8(message->topic),
                     QByteArray::fromRawData(static_cast<const char *>(message->payload),
                                             message->payloadlen),
                     message->retain ? MqttMessage::Kind::Retained : MqttMessage::Kind::Passing});
            });
    }

    void setCredentials()
    {
        if (!m_broker.user.isEmpty()) {
            const QByteArray password = m_broker.password().toUtf8();
            check(mosquitto_username_pw_set(client(), m_broker.user.toUtf8(),
                                            password.isEmpty() ? nullptr : password.constData()));
        }
        if (m_broker.usesTls && m_broker.caFile.isEmpty()) {
            check(mosquitto_int_option(client(), MOSQ_OPT_TLS_USE_OS_CERTS, 1));
        } else if (m_broker.usesTls) {
            if (!readTextFile(m_broker.caFile).contains("BEGIN CERTIFICATE"))
                throw InputError(
                    Tr::tr("%1 holds no certificate in PEM form.").arg(m_broker.caFile));
            check(mosquitto_tls_set(client(), m_broker.caFile.toUtf8(), nullptr, nullptr, nullptr,
                                    nullptr));
        }
    }

    void check(int result) const
    {
        if (result != MOSQ_ERR_SUCCESS)
            throw InputError(problemText(result));
    }

    QString problemText(int result) const
    {
        const QString address = m_broker.address();
        if (m_answer == badLogin || m_answer == notAuthorised) {
            return Tr::tr("The MQTT broker %1 refused the login. Check the user name, and the "
                          "password in %2.")
                .arg(address, m_broker.passwordFile.isEmpty() ? m_broker.passwordVariable
                                                              : m_broker.passwordFile);
        }
        if (m_answer > 0)
            return unreachableText(m_broker, mosquitto_connack_string(*m_answer));
        if (m_answer)
            return Tr::tr("The connection to the MQTT broker %1 was lost.").arg(address);
        if (m_firstError.contains("verif")) {
            return Tr::tr(
                       "The certificate of the MQTT broker %1 is not trusted (%2). Check ca_file, "
                       "the host name and this computer's date.")
                .arg(address, m_firstError);
        }
        return Tr::tr("The MQTT broker %1 closed the connection (%2). Check the port, and whether "
                      "it needs TLS.")
            .arg(address, m_firstError.isEmpty() ? mosquitto_strerror(result) : m_firstError);
    }

    static constexpr int badLogin = 4;
    static constexpr int notAuthorised = 5;

    BrokerSettings m_broker;
    MqttRole m_role;
    std::function<void(int)> m_onSent;
    /// The broker's answer to the login.
    std::optional<int> m_answer;
    QString m_firstError;
    std::unique_ptr<mosquitto, decltype(&mosquitto_destroy)> m_client{nullptr, mosquitto_destroy};
};

} // namespace

std::unique_ptr<MqttSession> MqttSession::open(const BrokerSettings &broker, const MqttRole &role,
                                               const std::function<void(int)> &onSent,
                                               const std::function<bool()> &isStopping)
{
    auto session = std::make_unique<MosquittoSession>(broker, role, onSent);
    session->connect(isStopping);
    return session;
}
