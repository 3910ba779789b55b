#pragma once

#include "mqttsession.h"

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

signals:
    void connected();
    /// After each attempt that failed, and when a connection is lost.
    void failed(const QString &problem);

private:
    struct Waiting
    {
        MqttMessage message;
        std::optional<int> number;
    };

    void run();
    void converse();
    void setSession(MqttSession *session);
    void onSent(int number);
    bool isFinished();

    const BrokerSettings m_broker;
    const MqttRole m_role;
    QMutex m_mutex;
    QWaitCondition m_stopped;
    MqttSession *m_session = nullptr;
    QList<Waiting> m_unacknowledged;
    /// Set by `stop`.
    std::optional<QDeadlineTimer> m_end;
    std::unique_ptr<QThread> m_thread;
};
