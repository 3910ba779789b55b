#include "linkfactory.h"

#include "canlink.h"
#include "gatewaysocket.h"
#include "rtulink.h"
#include "rtutcplink.h"
#include "tcplink.h"

Link *createLink(const LinkSettings &settings, QObject *parent)
{
    keepWebProxyForTheWeb();
    if (settings.type == LinkType::Rtu)
        return new RtuLink(settings, parent);
    if (settings.type == LinkType::Tcp) {
        LinkSettings forClient = settings;
        forClient.host = hostForModbusClient(settings.host);
        return new TcpLink(forClient, parent);
    }
    if (settings.type == LinkType::RtuTcp)
        return new RtuTcpLink(settings, parent);
    return new CanLink(settings, parent);
}
