#pragma once

#include "link/config/brokersettings.h"
#include "support/clock.h"

#include <QStringList>

#include <optional>

enum class LinkType { Rtu, Tcp, Can, RtuTcp, Mqtt };
const QStringList &enumKeys(LinkType);
QString textOf(LinkType type);

enum class Parity { None, Odd, Even };
const QStringList &enumKeys(Parity);
QString textOf(Parity parity);

struct LinkSettings
{
    QString id;
    LinkType type = LinkType::Rtu;

    QString port;
    /// Of the USB adapter, so that it is found again under another device name.
    QString serialNumber;
    // Unset serial settings follow the models on the link.
    std::optional<int> baud;
    std::optional<Parity> parity;
    std::optional<int> stopBits;

    QString host;
    int tcpPort = 502;

    QString can; ///< PLUGIN:INTERFACE
    int canBitRate = 250000;

    /// How long a controller may take to answer, on top of the frames' time on the wire.
    std::optional<Millis> timeout;
    /// Silence added between a reply and the next request.
    std::optional<Millis> gap;
    /// The shortest time between two polls of the same values.
    std::optional<Millis> interval;

    /// Where the station publishes that a link of type mqtt follows.
    BrokerSettings broker;

    /// From an entry of the site file, or the command line's options, which mirror its keys.
    static LinkSettings read(const JsonReader &entry);
    QJsonObject toJson() const;

    QString canPlugin() const { return can.section(':', 0, 0).toLower(); }
    QString canInterface() const { return can.section(':', 1); }
    bool isOnNetwork() const { return type == LinkType::Tcp || type == LinkType::RtuTcp; }
    /// The timeout, or else the usual one for this type of link.
    Millis allowance() const;
    bool isSlcan() const { return type == LinkType::Can && canPlugin() == "slcan"; }
    /// The serial device of an RTU line or an SLCAN adapter; otherwise empty.
    QString serialDevice() const;
    /// The port, HOST:PORT, HOST:PORT/PREFIX or PLUGIN:INTERFACE, as the user wrote it.
    QString place() const;
    /// The time that characters take on the serial line.
    std::chrono::microseconds wireTime(double characters) const;

    bool operator==(const LinkSettings &) const = default;
};

const QList<int> &baudRates();
