#pragma once

#include "simline.h"
#include "simport.h"

#include <QRandomGenerator>

/// An RS485 line of Modbus RTU controllers, with the wire's timing.
class RtuLine : public SimLine
{
    Q_OBJECT

public:
    RtuLine(const LinkSettings &settings, Controllers controllers);

private:
    void plug() override { m_port.open(); }
    void unplug() override { m_port.close(); }

    void onBytes(const QByteArray &bytes);
    void onRequest(const QByteArray &frame);
    bool isNoisy() const;

    SimPort m_port;
    QByteArray m_buffer;
    Wire::Micros m_lastReceived{};
    QRandomGenerator m_noise{1};
};
