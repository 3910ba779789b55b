#pragma once

#include "link/modbuslink.h"
#include "link/serialadapter.h"

#include <QPointer>

class QModbusReply;
class QModbusRtuSerialClient;

/// Modbus RTU on a serial port. Qt's client opens the port, keeps the silence between frames and
/// sends them. What comes back is ours to judge, since the client is thrown by one stray byte or an
/// echo, and takes any frame of the right address and function for the reply.
class RtuLink : public ModbusLink
{
    Q_OBJECT

public:
    RtuLink(const LinkSettings &settings, QObject *parent);
    ~RtuLink() override { RtuLink::closeDevice(); }

private:
    void openDevice() override;
    void closeDevice() override;
    bool writeFrame(const Request &request, const QByteArray &frame) override;
    bool isStuck() const override { return !m_isWritten; }
    QSerialPort *port() const;
    bool setFormat(const SerialFormat &wanted);
    void readBytes();
    void releaseHeldBytes();

    SerialAdapter m_adapter;
    QModbusRtuSerialClient *m_client = nullptr;
    QPointer<QModbusReply> m_pending;
    /// What the port is set to now.
    SerialFormat m_format;
    bool m_isWritten = true;
    /// Came when it was not yet known whether the request had left.
    QByteArray m_heldBytes;
};
