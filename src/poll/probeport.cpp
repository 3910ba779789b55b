#include "poll/probeport.h"

#include "poll/linkpoller.h"
#include "support/tr.h"

Reply ProbePort::closedReply()
{
    return {.status = Reply::Status::NotSent, .problem = Tr::tr("The link was closed.")};
}

PollerPort::PollerPort(LinkPoller *poller, LinkSettings settings)
    : ProbePort(std::move(settings))
    , m_poller(poller)
{
}

Reply PollerPort::exchange(const Request &request)
{
    auto promise = std::make_shared<std::promise<Reply>>();
    std::future<Reply> future = promise->get_future();
    if (const QMutexLocker locker(&m_mutex); m_poller && !request.isCommand())
        QMetaObject::invokeMethod(m_poller, [poller = m_poller, probe = Probe{request, promise}] {
            poller->probe(probe);
        });
    // With the poller's copy the only one left, the promise breaks if the poller goes.
    promise.reset();
    try {
        return future.get();
    } catch (const std::future_error &) {
        return closedReply();
    }
}

void PollerPort::close()
{
    const QMutexLocker locker(&m_mutex);
    m_poller = nullptr;
}

Request readRequest(const Profile &profile, int address, const Block &block)
{
    if (profile.can) {
        return {.kind = Request::Kind::CanRead,
                .canRequestId = profile.can->requestBase + quint32(block.start),
                .canReplyId = profile.can->replyBase + quint32(block.start)};
    }
    return {block.area == Area::Coil ? Request::Kind::ReadCoils : Request::Kind::ReadRegisters,
            address, block.start, block.count};
}

Block blockOf(const Request &request)
{
    return {request.kind == Request::Kind::ReadCoils ? Area::Coil : Area::Register, request.start,
            request.count};
}
