#include "mqtt/mqttsession.h"

#include "support/jsonfile.h"

#include <QDeadlineTimer>
#include <QEventLoop>
#include <QNetworkProxy>
#include <QTcpSocket>
#include <QTimer>

#include <mosquitto.h>
#include <mqtt_protocol.h>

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

bool isFailureCode(int code)
{
    return code >= MQTT_RC_UNSPECIFIED;
}

QString refusalTextOf(int code)
{
    if (code == MQTT_RC_PACKET_TOO_LARGE) {
        return Tr::tr("They are too large for it. Raise its limit on the size of a packet and of a "
                      "message to 1 MB.");
    }
    return isFailureCode(code)
               ? Tr::tr("It says \"%1\". Check its access list.").arg(mosquitto_reason_string(code))
               : QString();
}

class MosquittoSession final : public MqttSession
{
public:
    MosquittoSession(BrokerSettings broker, MqttRole role, OnSent onSent, int version)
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
        mosquitto_int_option(client(), MOSQ_OPT_PROTOCOL_VERSION, version);
        setCallbacks();
        setCredentials();
        if (const auto &will = m_role.will) {
            check(mosquitto_will_set(client(), will->topic.toUtf8(), int(will->payload.size()),
                                     will->payload.constData(), 1, true));
        }
    }

    void connect(const std::function<bool()> &isStopping)
    {
        check(mosquitto_connect(client(), m_broker.host.toUtf8(), m_broker.port, keepAliveSeconds));
        workUntil([this] { return m_answer == 0; }, isStopping);
        if (!m_role.subscriptions.isEmpty())
            subscribe(isStopping);
    }

    /// After `connect` has failed. An older broker says that it does not know the version, or
    /// just hangs up.
    bool mayBeTooNew() const
    {
        return m_answer ? *m_answer == CONNACK_REFUSED_PROTOCOL_VERSION
                              || *m_answer == MQTT_RC_UNSUPPORTED_PROTOCOL_VERSION
                        : !m_hasTimedOut;
    }

    Sending send(const MqttMessage &message) override
    {
        int number = 0;
        const int result = mosquitto_publish(
            client(), &number, message.topic.toUtf8(), int(message.payload.size()),
            message.payload.constData(), message.isAcknowledged() ? 1 : 0,
            message.kind == MqttMessage::Kind::Retained);
        if (result == MOSQ_ERR_SUCCESS)
            return {number, {}};
        const bool isTooLarge =
            result == MOSQ_ERR_OVERSIZE_PACKET || result == MOSQ_ERR_PAYLOAD_SIZE;
        return {{}, isTooLarge ? refusalTextOf(MQTT_RC_PACKET_TOO_LARGE) : QString()};
    }

    void work() override { check(mosquitto_loop(client(), 200, 1)); }

private:
    mosquitto *client() const { return m_client.get(); }
    static MosquittoSession &self(void *data) { return *static_cast<MosquittoSession *>(data); }

    void workUntil(const std::function<bool()> &isDone, const std::function<bool()> &isStopping)
    {
        for (const QDeadlineTimer deadline(openingTime); !isDone(); work()) {
            m_hasTimedOut = deadline.hasExpired() || isStopping();
            if (m_hasTimedOut)
                throw InputError(unreachableText(m_broker, Tr::tr("no answer")));
        }
    }

    void subscribe(const std::function<bool()> &isStopping)
    {
        QByteArrayList topics;
        for (const QString &topic : std::as_const(m_role.subscriptions))
            topics << topic.toUtf8();
        QList<char *> pointers;
        for (QByteArray &topic : topics)
            pointers << topic.data();
        check(mosquitto_subscribe_multiple(client(), nullptr, int(pointers.size()), pointers.data(),
                                           0, 0, nullptr));
        workUntil([this] { return m_grants.has_value(); }, isStopping);
        const QList<int> grants = m_grants.value_or(QList<int>());
        if (const auto refused = std::ranges::find_if(grants, isFailureCode);
            refused != grants.end()) {
            throw InputError(
                Tr::tr("The MQTT broker %1 does not let this user read %2. Check its access list.")
                    .arg(m_broker.address(), m_role.subscriptions.value(refused - grants.begin())));
        }
    }

    void setCallbacks()
    {
        mosquitto_connect_callback_set(
            client(), [](mosquitto *, void *data, int answer) { self(data).m_answer = answer; });
        mosquitto_publish_v5_callback_set(client(), [](mosquitto *, void *data, int number,
                                                       int code, const mosquitto_property *) {
            self(data).m_onSent(number, refusalTextOf(code));
        });
        mosquitto_subscribe_callback_set(
            client(), [](mosquitto *, void *data, int, int count, const int *grants) {
                self(data).m_grants = QList<int>(grants, grants + count);
            });
        mosquitto_disconnect_callback_set(client(), [](mosquitto *, void *data, int code) {
            self(data).m_dismissal = std::max(code, self(data).m_dismissal);
        });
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
        if (isLoginRefused()) {
            return Tr::tr("The MQTT broker %1 refused the login. Check the user name, and the "
                          "password in %2.")
                .arg(address, m_broker.passwordFile.isEmpty() ? m_broker.passwordVariable
                                                              : m_broker.passwordFile);
        }
        if (const int code = std::max(m_answer.value_or(0), m_dismissal);
            code == MQTT_RC_RETAIN_NOT_SUPPORTED || code == MQTT_RC_QOS_NOT_SUPPORTED) {
            return Tr::tr("The MQTT broker %1 has to allow retained messages and QoS 1 (%2).")
                .arg(address, mosquitto_reason_string(code));
        }
        if (m_answer > 0) {
            return unreachableText(m_broker, isFailureCode(*m_answer)
                                                 ? mosquitto_reason_string(*m_answer)
                                                 : mosquitto_connack_string(*m_answer));
        }
        if (isFailureCode(m_dismissal)) {
            return Tr::tr("The MQTT broker %1 ended the connection (%2). Check its access list, "
                          "and that no other station has this prefix.")
                .arg(address, mosquitto_reason_string(m_dismissal));
        }
        // Mosquitto refuses a large message with a code that its own library, since it began to
        // check them, takes for a breach of the protocol.
        if (m_answer && result == MOSQ_ERR_PROTOCOL) {
            return Tr::tr("The MQTT broker %1 gave an answer that the protocol does not allow. If "
                          "it has a message_size_limit, raise that to 1 MB.")
                .arg(address);
        }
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

    bool isLoginRefused() const
    {
        return QList<int>{CONNACK_REFUSED_BAD_USERNAME_PASSWORD, CONNACK_REFUSED_NOT_AUTHORIZED,
                          MQTT_RC_BAD_USERNAME_OR_PASSWORD, MQTT_RC_NOT_AUTHORIZED}
            .contains(m_answer.value_or(0));
    }

    BrokerSettings m_broker;
    MqttRole m_role;
    OnSent m_onSent;
    /// The broker's answer to the login.
    std::optional<int> m_answer;
    /// Its answers to the subscriptions, in their order.
    std::optional<QList<int>> m_grants;
    /// Why it ended the connection, if it said.
    int m_dismissal = 0;
    bool m_hasTimedOut = false;
    QString m_firstError;
    std::unique_ptr<mosquitto, decltype(&mosquitto_destroy)> m_client{nullptr, mosquitto_destroy};
};

} // namespace

// Only MQTT 5 tells a publisher that its messages are dropped.
std::unique_ptr<MqttSession> MqttSession::open(const BrokerSettings &broker, const MqttRole &role,
                                               const OnSent &onSent,
                                               const std::function<bool()> &isStopping)
{
    auto session = std::make_unique<MosquittoSession>(broker, role, onSent, MQTT_PROTOCOL_V5);
    knock(broker, isStopping);
    try {
        session->connect(isStopping);
    } catch (const InputError &) {
        if (!session->mayBeTooNew())
            throw;
        session = std::make_unique<MosquittoSession>(broker, role, onSent, MQTT_PROTOCOL_V311);
        session->connect(isStopping);
    }
    return session;
}
