#pragma once

#include "qtmodbuslink.h"
#include "serialadapter.h"

/// Modbus RTU on a serial port.
class RtuLink : public QtModbusLink
{
    Q_OBJECT

public:
    RtuLink(const LinkSettings &settings, QObject *parent);
    ~RtuLink() override { QtModbusLink::closeDevice(); }

private:
    void openDevice() override;
    QByteArray transmitFrame(const Request &request) override;
    /// Qt has checked the address and the CRC.
    bool isOwnReply(const QByteArray &) const override { return true; }
    Next afterFailure() const override { return quietUnlessPointless(); }

    SerialAdapter m_adapter;
    class QModbusRtuSerialClient *m_serialClient = nullptr;
    /// What the port is set to now.
    SerialFormat m_format;
};
