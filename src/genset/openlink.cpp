#include "genset/openlink.h"

#include "support/tr.h"

OpenLink::OpenLink(LinkSettings settings)
    : m_settings(std::move(settings))
{
}

LinkStatus OpenLink::status() const
{
    LinkStatus status{m_isUp, m_problem, m_statistics.total};
    if (m_isUp && status.counters.busWarnings > 0)
        status.remark = Tr::tr("Bus warnings: %1").arg(status.counters.busWarnings);
    return status;
}
