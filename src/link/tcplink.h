#pragma once

#include "modbuslink.h"

/// Modbus TCP to a gateway in front of an RS485 line.
class TcpLink : public ModbusLink
{
    Q_OBJECT

public:
    TcpLink(const LinkSettings &settings, QObject *parent);
    ~TcpLink() override { ModbusLink::closeDevice(); }

private:
    void openDevice() override;
    bool isOwnReply(const QModbusResponse &response) const override;
    Next afterFailure() const override;
};
