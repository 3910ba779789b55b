#include "link/config/linkkind.h"

#include "link/config/adapters.h"
#include "link/config/hostname.h"

#include <array>

namespace {

struct TimingKey
{
    const char *key;
    std::optional<Millis> LinkSettings::*member;
    int lowest;
    int highest;
};

constexpr std::array timingKeys{TimingKey{"timeout_ms", &LinkSettings::timeout, 10, 10000},
                                TimingKey{"gap_ms", &LinkSettings::gap, 0, 2000},
                                TimingKey{"interval_ms", &LinkSettings::interval, 0, 3600000}};

void allowLineKeysAnd(const JsonReader &entry, const QStringList &ownKeys)
{
    QStringList keys{"id", "type", "baud", "parity", "stop_bits"};
    for (const TimingKey &timing : timingKeys)
        keys << timing.key;
    entry.allowOnly(keys + ownKeys);
}

// What every link with controllers on it has.
void readLineKeys(const JsonReader &entry, LinkSettings &link)
{
    if (entry.has("baud") && link.isSlcan()) {
        link.baud = entry.integer("baud", 1200, 4000000);
    } else if (entry.has("baud")) {
        QStringList rates;
        for (const int rate : baudRates())
            rates << QString::number(rate);
        link.baud = entry.oneOf("baud", rates).toInt();
    }
    if (entry.has("parity"))
        link.parity = entry.choice<Parity>("parity");
    if (entry.has("stop_bits"))
        link.stopBits = entry.oneOf("stop_bits", {"1", "2"}).toInt();
    for (const TimingKey &timing : timingKeys) {
        if (entry.has(timing.key))
            link.*timing.member = Millis(entry.integer(timing.key, timing.lowest, timing.highest));
    }
}

QJsonObject withLineKeys(QJsonObject json, const LinkSettings &link)
{
    if (link.baud)
        json["baud"] = *link.baud;
    if (link.parity)
        json["parity"] = keyOf(*link.parity);
    if (link.stopBits)
        json["stop_bits"] = *link.stopBits;
    for (const TimingKey &timing : timingKeys) {
        if (const std::optional<Millis> &time = link.*timing.member)
            json[timing.key] = qint64(time->count());
    }
    return json;
}

QJsonObject withAdapterKeys(QJsonObject json, const LinkSettings &link)
{
    if (!link.serialNumber.isEmpty())
        json["serial_number"] = link.serialNumber;
    return withLineKeys(json, link);
}

class SerialKind final : public LinkKind
{
    void read(const JsonReader &entry, LinkSettings &link) const override
    {
        allowLineKeysAnd(entry, {"port", "serial_number"});
        link.port = entry.text("port");
        link.serialNumber = entry.text("serial_number", {});
        readLineKeys(entry, link);
    }

    QJsonObject toJson(const LinkSettings &link) const override
    {
        return withAdapterKeys({{"port", link.port}}, link);
    }

    QString place(const LinkSettings &link) const override { return link.port; }
    QString serialDevice(const LinkSettings &link) const override { return link.port; }
};

class GatewayKind final : public LinkKind
{
    void read(const JsonReader &entry, LinkSettings &link) const override
    {
        allowLineKeysAnd(entry, {"host", "port"});
        link.host = readHost(entry);
        link.tcpPort = entry.integer("port", 1, 65535, link.tcpPort);
        readLineKeys(entry, link);
    }

    QJsonObject toJson(const LinkSettings &link) const override
    {
        return withLineKeys({{"host", link.host}, {"port", link.tcpPort}}, link);
    }

    QString place(const LinkSettings &link) const override
    {
        return hostAndPortText(link.host, link.tcpPort);
    }
};

class CanKind final : public LinkKind
{
    void read(const JsonReader &entry, LinkSettings &link) const override
    {
        allowLineKeysAnd(entry, {"can", "serial_number"});
        link.can = entry.text("can");
        if (link.canInterface().isEmpty() || link.canPlugin().isEmpty())
            entry.fail("can",
                       Tr::tr("must be PLUGIN:INTERFACE, such as socketcan:can0 or slcan:COM7."));
        // Plugins of other systems stay valid, so that a site file can travel.
        QStringList plugins{"slcan",   "socketcan", "peakcan",     "systeccan",
                            "tinycan", "vectorcan", "passthrucan", "virtualcan"};
        if (!plugins.contains(link.canPlugin())
            && !Adapters::canPlugins().contains(link.canPlugin()))
            entry.fail("can", notAllowedText(link.canPlugin(), plugins));
        link.serialNumber = entry.text("serial_number", {});
        readLineKeys(entry, link);
    }

    QJsonObject toJson(const LinkSettings &link) const override
    {
        return withAdapterKeys({{"can", link.can}}, link);
    }

    QString place(const LinkSettings &link) const override { return link.can; }

    QString serialDevice(const LinkSettings &link) const override
    {
        return link.isSlcan() ? link.canInterface() : QString();
    }
};

class FollowingKind final : public LinkKind
{
    void read(const JsonReader &entry, LinkSettings &link) const override
    {
        link.broker = BrokerSettings::read(entry, {"id", "type"});
    }

    QJsonObject toJson(const LinkSettings &link) const override { return link.broker.toJson(); }

    QString place(const LinkSettings &link) const override
    {
        return link.broker.address() + '/' + link.broker.prefix;
    }
};

} // namespace

const LinkKind &LinkKind::of(LinkType type)
{
    static const SerialKind serial{};
    static const GatewayKind gateway{};
    static const CanKind can{};
    static const FollowingKind following{};
    switch (type) {
    case LinkType::Rtu:
        return serial;
    case LinkType::Tcp:
    case LinkType::RtuTcp:
        return gateway;
    case LinkType::Can:
        return can;
    case LinkType::Mqtt:
        break;
    }
    return following;
}
