#include "ui/commission/toolport.h"

std::shared_ptr<ProbePort> ToolPort::open(const LinkSettings &link)
{
    close();
    for (const LinkSettings &other : m_desk.settings().links) {
        const OpenLink *running = m_desk.link(other.id);
        if (running && running->settings().type == link.type
            && running->settings().place() == link.place())
            return running->probePort();
    }
    m_borrowed = m_desk.borrowLink(SiteSettings{.links = {link}}.effective(link));
    return m_borrowed->probePort();
}
