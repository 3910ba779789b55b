#include "linkfactory.h"

#include "canlink.h"
#include "rtulink.h"
#include "rtutcplink.h"
#include "tcplink.h"

Link *createLink(const LinkSettings &settings, QObject *parent)
{
    if (settings.type == LinkType::Rtu)
        return new RtuLink(settings, parent);
    if (settings.type == LinkType::Tcp)
        return new TcpLink(settings, parent);
    if (settings.type == LinkType::RtuTcp)
        return new RtuTcpLink(settings, parent);
    return new CanLink(settings, parent);
}
