#include "desk/open/desks.h"

#include "commission/replay.h"
#include "desk/local/localdesk.h"
#include "desk/socket/deskserver.h"
#include "desk/socket/remotedesk.h"
#include "site/sitefile.h"

#include <QDeadlineTimer>
#include <QThread>

namespace {

// A station takes its lock before it listens.
constexpr Millis timeToListen = 2s;

std::unique_ptr<Desk> attachTo(const QString &sitePath, bool viewOnly)
{
    auto desk = std::make_unique<RemoteDesk>(sitePath, viewOnly, true);
    if (!desk->attach())
        return nullptr;
    // A frozen station is shown as lost, and is waited for.
    if (desk->loss().code != Refusal::Code::StationLost)
        throwIfAny(desk->loss());
    else if (desk->settings().path.isEmpty())
        desk->assumeSite(SiteFile::load(sitePath));
    return desk;
}

std::unique_ptr<LocalDesk> hostingDesk(const SiteSettings &site, const StationOptions &options)
{
    auto desk = std::make_unique<LocalDesk>(site, options, Host::Duty::MonitorWithTrends);
    if (desk->host()->holdsLock())
        new DeskServer(desk->host(), desk.get());
    return desk;
}

} // namespace

std::unique_ptr<Desk> Desks::open(const QString &sitePath, bool viewOnly)
{
    if (std::unique_ptr<Desk> desk = attachTo(sitePath, viewOnly))
        return desk;
    try {
        return host(SiteFile::load(sitePath), {.viewOnly = viewOnly});
    } catch (const SiteInUse &) {
        for (const QDeadlineTimer deadline(timeToListen); !deadline.hasExpired();
             QThread::msleep(100)) {
            if (std::unique_ptr<Desk> desk = attachTo(sitePath, viewOnly))
                return desk;
        }
        throw;
    }
}

std::unique_ptr<Desk> Desks::host(const SiteSettings &site, const StationOptions &options)
{
    return hostingDesk(site, options);
}

std::unique_ptr<Desk> Desks::play(Replay &replay)
{
    std::unique_ptr<LocalDesk> desk = hostingDesk(replay.site(), replay.stationOptions());
    replay.start(desk->station().gensets());
    return desk;
}

void Desks::rename(Desk &desk, const SiteSettings &site)
{
    if (const auto *local = qobject_cast<LocalDesk *>(&desk);
        local && desk.settings().path.isEmpty())
        local->station().reconfigure(site);
}
