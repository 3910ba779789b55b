#pragma once

#include "modbuslink.h"
#include "serialadapter.h"

/// Modbus RTU on a serial port.
class RtuLink : public ModbusLink
{
    Q_OBJECT

public:
    RtuLink(const LinkSettings &settings, QObject *parent);
    ~RtuLink() override { ModbusLink::closeDevice(); }

private:
    void openDevice() override;
    /// Qt has checked the address and the CRC.
    bool isOwnReply(const QModbusResponse &) const override { return true; }
    Next afterFailure() const override { return Next::StayQuiet; }

    SerialAdapter m_adapter;
};
