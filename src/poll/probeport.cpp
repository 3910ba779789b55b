#include "poll/probeport.h"

#include "poll/linkpoller.h"
#include "support/tr.h"

#include <algorithm>
#include <array>

namespace {

struct ModbusRead
{
    Area area;
    Request::Kind kind;
};

constexpr std::array modbusReads{
    ModbusRead{Area::Coil, Request::Kind::ReadCoils},
    ModbusRead{Area::Register, Request::Kind::ReadRegisters},
    ModbusRead{Area::DiscreteInput, Request::Kind::ReadDiscreteInputs},
    ModbusRead{Area::InputRegister, Request::Kind::ReadInputRegisters}};

} // namespace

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
    return {std::ranges::find(modbusReads, block.area, &ModbusRead::area)->kind, address,
            block.start, block.count};
}

Block blockOf(const Request &request)
{
    const auto read = std::ranges::find(modbusReads, request.kind, &ModbusRead::kind);
    return {read == modbusReads.end() ? Area::Register : read->area, request.start, request.count};
}
