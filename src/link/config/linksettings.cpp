#include "link/config/linksettings.h"

#include "link/config/linkkind.h"
#include "support/enumrow.h"

#include <cmath>

namespace {

EnumRow rowOf(LinkType type)
{
    switch (type) {
    case LinkType::Rtu:
        return {"rtu", QT_TRANSLATE_NOOP("Tr", "Serial port (Modbus RTU)")};
    case LinkType::Tcp:
        return {"tcp", QT_TRANSLATE_NOOP("Tr", "Gateway (Modbus TCP)")};
    case LinkType::Can:
        return {"can", QT_TRANSLATE_NOOP("Tr", "CAN adapter")};
    case LinkType::RtuTcp:
        return {"rtu-tcp", QT_TRANSLATE_NOOP("Tr", "Device server (RTU over TCP)")};
    case LinkType::Mqtt:
        return {"mqtt", QT_TRANSLATE_NOOP("Tr", "Another station (MQTT)")};
    }
    return {};
}

EnumRow rowOf(Parity parity)
{
    switch (parity) {
    case Parity::None:
        return {"none", QT_TRANSLATE_NOOP("Tr", "No parity")};
    case Parity::Odd:
        return {"odd", QT_TRANSLATE_NOOP("Tr", "Odd")};
    case Parity::Even:
        return {"even", QT_TRANSLATE_NOOP("Tr", "Even")};
    }
    return {};
}

} // namespace

const QStringList &enumKeys(LinkType)
{
    return keysOfRows<LinkType>(rowOf);
}

QString textOf(LinkType type)
{
    return rowOf(type).text();
}

const QStringList &enumKeys(Parity)
{
    return keysOfRows<Parity>(rowOf);
}

QString textOf(Parity parity)
{
    return rowOf(parity).text();
}

const QList<int> &baudRates()
{
    static const QList<int> rates{1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200};
    return rates;
}

LinkSettings LinkSettings::read(const JsonReader &entry)
{
    LinkSettings link{entry.text("id"), entry.choice<LinkType>("type")};
    LinkKind::of(link.type).read(entry, link);
    return link;
}

QJsonObject LinkSettings::toJson() const
{
    QJsonObject json = LinkKind::of(type).toJson(*this);
    json["id"] = id;
    json["type"] = keyOf(type);
    return json;
}

// The controllers' documents ask for over 200 ms, and a gateway adds its own delays to that.
Millis LinkSettings::allowance() const
{
    return timeout.value_or(isOnNetwork() ? 750ms : 250ms);
}

QString LinkSettings::serialDevice() const
{
    return LinkKind::of(type).serialDevice(*this);
}

QString LinkSettings::place() const
{
    return LinkKind::of(type).place(*this);
}

std::chrono::microseconds LinkSettings::wireTime(double characters) const
{
    const int parityBits = parity.value_or(Parity::None) == Parity::None ? 0 : 1;
    const int bits = 1 + 8 + parityBits + stopBits.value_or(1);
    return std::chrono::microseconds(std::llround(characters * bits * 1e6 / baud.value_or(9600)));
}
