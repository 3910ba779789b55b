#pragma once

#include "simline.h"
#include "simport.h"
#include "slcanparser.h"

class QCanBusDevice;

/// One controller on CAN: through a Qt plugin, or behind a simulated SLCAN adapter.
class CanLine : public SimLine
{
    Q_OBJECT

public:
    CanLine(const LinkSettings &settings, Controllers controllers);

private:
    void plug() override;
    void unplug() override;

    void onAdapterBytes(const QByteArray &bytes);
    void onFrame(const QCanBusFrame &frame);
    void send(const QCanBusFrame &frame, Fault fault, Wire::Micros time);

    SimPort m_port;
    SlcanParser m_parser;
    QCanBusDevice *m_device = nullptr;
    /// As on real adapters, bus-off lasts until the channel is opened again.
    bool m_isBusOff = false;
};
