#pragma once

#include "sim/simline.h"
#include "sim/simport.h"
#include "sim/slcanadapter.h"

class QCanBusDevice;

/// One controller on CAN: through a Qt plugin, or behind a simulated SLCAN adapter.
class CanLine : public SimLine
{
    Q_OBJECT

public:
    CanLine(const LinkSettings &settings, Controllers controllers);

    const SlcanAdapter &adapter() const { return m_adapter; }

private:
    void plug() override;
    void unplug() override;

    Fault fault() const { return controllers().front()->fault(); }
    void onFrame(const QCanBusFrame &frame);
    void send(const QCanBusFrame &frame, Fault fault, Wire::Micros time);

    SimPort m_port;
    SlcanAdapter m_adapter;
    SlcanParser m_parser;
    QCanBusDevice *m_device = nullptr;
};
