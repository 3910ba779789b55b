#pragma once

#include "simline.h"
#include "simport.h"

#include <QIODevice>
#include <QPointer>
#include <QRandomGenerator>

/// An RS485 line of Modbus RTU controllers, with the wire's timing, behind a serial port or a
/// device server.
class RtuLine : public SimLine
{
    Q_OBJECT

public:
    RtuLine(const LinkSettings &settings, Controllers controllers);

private:
    void plug() override;
    void unplug() override;
    void write(const QByteArray &bytes);
    void playOtherMaster();

    void onBytes(const QByteArray &bytes);
    void onRequest(const QByteArray &frame);
    bool isNoisy() const;

    SimPort m_port;
    class QTcpServer *m_server = nullptr;
    QPointer<QIODevice> m_client;
    QTimer m_otherMaster;
    QByteArray m_buffer;
    Wire::Micros m_lastReceived{};
    QRandomGenerator m_noise{1};
};
