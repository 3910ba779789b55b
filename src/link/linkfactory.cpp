#include "linkfactory.h"

#include "canlink.h"
#include "gatewaysocket.h"
#include "rtulink.h"
#include "socketlink.h"

Link *createLink(const LinkSettings &settings, QObject *parent)
{
    keepWebProxyForTheWeb();
    if (settings.type == LinkType::Rtu)
        return new RtuLink(settings, parent);
    if (settings.isOnNetwork())
        return new SocketLink(settings, parent);
    return new CanLink(settings, parent);
}
