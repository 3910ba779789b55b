#pragma once

#include "modbuslink.h"

class QTcpSocket;

/// Modbus RTU frames, checksum and all, through a serial device server. Qt has no client for this.
class RtuTcpLink : public ModbusLink
{
    Q_OBJECT

public:
    RtuTcpLink(const LinkSettings &settings, QObject *parent);
    ~RtuTcpLink() override { RtuTcpLink::closeDevice(); }

private:
    void openDevice() override;
    void closeDevice() override;
    QByteArray transmitFrame(const Request &request) override;
    void giveUpOnReply() override;
    void readBytes();

    QTcpSocket *m_socket = nullptr;
};
