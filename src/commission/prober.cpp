#include "commission/prober.h"

#include "support/tr.h"

Prober::Prober(std::shared_ptr<ProbePort> port, Progress progress)
    : m_port(std::move(port))
    , m_progress(std::move(progress))
{
}

void Prober::report(double share, const QString &doing)
{
    m_share = share;
    m_doing = doing;
    if (m_progress && !m_progress(share, doing))
        throw Cancelled(Tr::tr("Cancelled."));
}

Reply Prober::exchange(Request request)
{
    report(m_share, m_doing);
    request.format = request.format ? request.format : format;
    request.allowance = request.allowance ? request.allowance : allowance;
    Reply reply = m_port->exchange(request);
    if (!reply.problem.text.isEmpty())
        throw LinkDown(reply.problem);
    return reply;
}

Reply Prober::insist(const Request &request, int attempts)
{
    Reply reply;
    for (int attempt = 0; attempt < attempts && !reply.isAnswer(); ++attempt)
        reply = exchange(request);
    return reply;
}
