#include "ui/commission/toolport.h"

std::shared_ptr<ProbePort> ToolPort::open(const LinkSettings &link)
{
    close();
    for (const LinkSettings &other : m_station.settings().links) {
        const LinkRunner *running = m_station.link(other.id);
        if (running && running->settings().type == link.type
            && running->settings().place() == link.place())
            return running->probePort();
    }
    m_borrower = std::make_unique<Station>(SiteSettings{.links = {link}},
                                           StationOptions{Polling::OnDemand, true});
    return m_borrower->linkForTools(link.id).probePort();
}
