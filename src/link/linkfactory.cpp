#include "link/linkfactory.h"

#include "link/canlink.h"
#include "link/gatewaysocket.h"
#include "link/rtulink.h"
#include "link/socketlink.h"

Link *createLink(const LinkSettings &settings, QObject *parent)
{
    keepWebProxyForTheWeb();
    if (settings.type == LinkType::Rtu)
        return new RtuLink(settings, parent);
    if (settings.isOnNetwork())
        return new SocketLink(settings, parent);
    return new CanLink(settings, parent);
}
