#pragma once

#include "link/config/brokersettings.h"

#include <functional>
#include <memory>

struct MqttMessage
{
    enum class Kind {
        Passing,  ///< QoS 0
        Retained, ///< QoS 0
        Assured   ///< QoS 1
    };

    QString topic;
    QByteArray payload;
    Kind kind = Kind::Passing;
    /// Sent with QoS 1 whatever its kind, since only then does a broker say that it drops it. It
    /// may have to wait its turn, and be overtaken by a message that is not checked.
    bool isChecked = false;

    bool isAcknowledged() const { return isChecked || kind == Kind::Assured; }
};

/// What a client is to the broker.
struct MqttRole
{
    /// Empty for one that the broker need not know again.
    QString clientId;
    QStringList subscriptions;
    /// The broker publishes it, retained, whenever and however the connection ends.
    std::optional<MqttMessage> will;
    /// Runs in the client's thread. The payload is only lent.
    std::function<void(const MqttMessage &)> receive;
};

/// One connection to a broker, which is never made again. Only `send` is for other threads. What
/// fails throws InputError, whose message holds no password.
class MqttSession
{
public:
    /// What became of a message at once. With no connection it has neither.
    struct Sending
    {
        std::optional<int> number;
        /// It is beyond a limit that the broker has announced.
        QString refusal;
    };

    /// Gets a number that `send` gave, and why the broker refused that message, if it says so. A
    /// refusal is a sentence with its remedy.
    using OnSent = std::function<void(int number, const QString &refusal)>;

    /// Returns once the broker has accepted it and its subscriptions, by MQTT 5 or else by 3.1.1.
    static std::unique_ptr<MqttSession> open(const BrokerSettings &broker, const MqttRole &role,
                                             const OnSent &onSent,
                                             const std::function<bool()> &isStopping);
    virtual ~MqttSession() = default;

    virtual Sending send(const MqttMessage &message) = 0;
    /// Reads and writes for a moment.
    virtual void work() = 0;
};
