#pragma once

#include "brokersettings.h"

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
    /// Returns once the broker has accepted it. `onSent` gets the numbers that `send` gave.
    static std::unique_ptr<MqttSession> open(const BrokerSettings &broker, const MqttRole &role,
                                             const std::function<void(int)> &onSent,
                                             const std::function<bool()> &isStopping);
    virtual ~MqttSession() = default;

    /// Gives a number, or nothing if the message could not be taken.
    virtual std::optional<int> send(const MqttMessage &message) = 0;
    /// Reads and writes for a moment.
    virtual void work() = 0;
};
