#pragma once

#include "mqtt/mqttsession.h"

#include <QHash>
#include <QMutex>
#include <QThread>
#include <QWaitCondition>

/// Stays connected to a broker, from a thread of its own. Nothing here waits on the network.
class MqttClient : public QObject
{
    Q_OBJECT

public:
    MqttClient(BrokerSettings broker, MqttRole role);
    /// Gives what was published a moment to leave.
    ~MqttClient() override;

    /// Lets several clients wind down side by side.
    void stop();
    /// While there is no connection, assured messages wait, up to a limit, and the rest are
    /// dropped.
    void publish(const MqttMessage &message);
    /// Whether every checked or assured message has had its answer, so that the next leaves at
    /// once.
    bool isIdle();
    /// Offers again the oldest assured message of each topic that the broker refused. The others
    /// follow once that is taken.
    void retryRefused();

signals:
    void connected();
    /// After each attempt that failed, and when a connection is lost.
    void failed(const QString &problem);
    /// For each checked or assured message, and any that is too large. `refusal` is empty if the
    /// broker took it, as it always seems to by MQTT 3.1.1. A slot must not call the client.
    void judged(const QString &topic, const QString &refusal);

private:
    struct Waiting
    {
        MqttMessage message;
        std::optional<int> number;
    };

    void run();
    void converse();
    void setSession(MqttSession *session);
    std::optional<int> send(const MqttMessage &message);
    void onSent(int number, const QString &refusal);
    bool isFinished();

    const BrokerSettings m_broker;
    const MqttRole m_role;
    QMutex m_mutex;
    QWaitCondition m_stopped;
    MqttSession *m_session = nullptr;
    /// The assured messages. One without a number has not been sent, or was refused.
    QList<Waiting> m_unacknowledged;
    /// By number, the topics of the messages that await the broker's answer.
    QHash<int, QString> m_unjudged;
    /// Set by `stop`.
    std::optional<QDeadlineTimer> m_end;
    std::unique_ptr<QThread> m_thread;
};
