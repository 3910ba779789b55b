#include "link/config/linksettings.h"

#include "link/config/hostname.h"
#include "support/tr.h"

#include <cmath>

const QStringList &enumKeys(LinkType)
{
    static const QStringList keys{"rtu", "tcp", "can", "rtu-tcp", "mqtt"};
    return keys;
}

QString textOf(LinkType type)
{
    return QStringList{Tr::tr("Serial port (Modbus RTU)"), Tr::tr("Gateway (Modbus TCP)"),
                       Tr::tr("CAN adapter"), Tr::tr("Device server (RTU over TCP)"),
                       Tr::tr("Another station (MQTT)")}
        .at(int(type));
}

const QStringList &enumKeys(Parity)
{
    static const QStringList keys{"none", "odd", "even"};
    return keys;
}

QString textOf(Parity parity)
{
    return QStringList{Tr::tr("No parity"), Tr::tr("Odd"), Tr::tr("Even")}.at(int(parity));
}

const QList<int> &baudRates()
{
    static const QList<int> rates{1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200};
    return rates;
}

// The controllers' documents ask for over 200 ms, and a gateway adds its own delays to that.
Millis LinkSettings::allowance() const
{
    return timeout.value_or(isOnNetwork() ? 750ms : 250ms);
}

QString LinkSettings::serialDevice() const
{
    if (type == LinkType::Rtu)
        return port;
    return isSlcan() ? canInterface() : QString();
}

QString LinkSettings::place() const
{
    if (type == LinkType::Mqtt)
        return broker.address() + '/' + broker.prefix;
    if (isOnNetwork())
        return hostAndPortText(host, tcpPort);
    return type == LinkType::Rtu ? port : can;
}

std::chrono::microseconds LinkSettings::wireTime(double characters) const
{
    const int parityBits = parity.value_or(Parity::None) == Parity::None ? 0 : 1;
    const int bits = 1 + 8 + parityBits + stopBits.value_or(1);
    return std::chrono::microseconds(std::llround(characters * bits * 1e6 / baud.value_or(9600)));
}
