#pragma once

#include "qtmodbuslink.h"

/// Modbus TCP to a gateway in front of an RS485 line.
class TcpLink : public QtModbusLink
{
    Q_OBJECT

public:
    TcpLink(const LinkSettings &settings, QObject *parent);
    ~TcpLink() override { QtModbusLink::closeDevice(); }

private:
    void openDevice() override;
    QByteArray transmitFrame(const Request &request) override;
    bool isOwnReply(const QByteArray &pdu) const override;
    Next afterFailure() const override;

    /// Qt's, which counts from 0 for each client.
    quint16 m_transaction = 0;
};
