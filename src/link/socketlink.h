#pragma once

#include "link/modbuslink.h"

class QTcpSocket;

/// Modbus TCP to a gateway, or RTU frames through a serial device server. Qt has no client for the
/// second, and its client for the first drops replies whose transaction number is 0.
class SocketLink : public ModbusLink
{
    Q_OBJECT

public:
    SocketLink(const LinkSettings &settings, QObject *parent);
    ~SocketLink() override { SocketLink::closeDevice(); }

private:
    void openDevice() override;
    void closeDevice() override;
    bool writeFrame(const Request &request, const QByteArray &frame) override;
    void onError();

    QTcpSocket *m_socket = nullptr;
};
