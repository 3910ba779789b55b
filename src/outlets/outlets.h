#pragma once

#include "outlets/mqtt/publisher.h"
#include "outlets/postgres/forwarder.h"

/// Publishes and forwards as the site file says, and raises an alarm when either keeps failing.
/// Make it before the recorder, so that it outlives that and passes on the last events.
class Outlets : public QObject
{
    Q_OBJECT

public:
    explicit Outlets(Station &station);

signals:
    /// At once, and again whenever the reason changes.
    void failed(const QString &problem);

private:
    struct Trouble
    {
        QString problem;
        Millis since{};
    };

    void configure();
    void watch(Trouble &trouble, const QString &alarmId, const QString &problem);

    Station &m_station;
    std::unique_ptr<Publisher> m_publisher;
    std::unique_ptr<Forwarder> m_forwarder;
    Trouble m_publishing;
    Trouble m_forwarding;
    QTimer m_timer;
};
