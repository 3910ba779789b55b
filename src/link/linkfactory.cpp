#include "link/linkfactory.h"

#include "link/canlink.h"
#include "link/gatewaysocket.h"
#include "link/rtulink.h"
#include "link/socketlink.h"
#include "support/tr.h"

namespace {

// A followed station is a `Feed`'s to reach. This only says so, should anything try.
class NoLine : public Link
{
public:
    NoLine(const LinkSettings &settings, QObject *parent)
        : Link(settings, parent)
    {
    }

    Millis estimate(const Request &) const override { return {}; }

private:
    void openDevice() override
    {
        fail(Tr::tr("A link that follows another station has no line to open."));
    }

    void closeDevice() override {}
    void transmit(const Request &) override {}
    Millis patience(const Request &) const override { return {}; }
    void giveUp() override {}
};

} // namespace

Link *createLink(const LinkSettings &settings, QObject *parent)
{
    keepWebProxyForTheWeb();
    switch (settings.type) {
    case LinkType::Rtu:
        return new RtuLink(settings, parent);
    case LinkType::Tcp:
    case LinkType::RtuTcp:
        return new SocketLink(settings, parent);
    case LinkType::Can:
        return new CanLink(settings, parent);
    case LinkType::Mqtt:
        break;
    }
    return new NoLine(settings, parent);
}
