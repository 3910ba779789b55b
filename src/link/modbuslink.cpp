#include "modbuslink.h"

namespace {

constexpr qsizetype mostBytesKept = 1024;
// Longer than a USB adapter holds bytes back.
constexpr Millis endOfBurst = 40ms;

} // namespace

ModbusLink::ModbusLink(const LinkSettings &settings, QObject *parent)
    : Link(settings, parent)
    , m_reportTimer(this)
{
    m_reportTimer.setSingleShot(true);
    connect(&m_reportTimer, &QTimer::timeout, this, &ModbusLink::reportBytes);
}

Millis ModbusLink::estimate(const Request &request) const
{
    constexpr Millis usualTurnaround = 12ms;
    return wireTime(request) + usualTurnaround;
}

Millis ModbusLink::wireTime(const Request &request) const
{
    constexpr int requestBytes = 8;
    constexpr int twoSilences = 7;
    const int replyBytes = request.isCommand() ? requestBytes : 5 + request.byteCount();
    const LinkSettings &line = request.format ? request.format->appliedTo(settings()) : settings();
    return std::chrono::ceil<Millis>(line.wireTime(requestBytes + replyBytes + twoSilences));
}

Millis ModbusLink::timeoutFor(const Request &request) const
{
    return wireTime(request) + request.allowance.value_or(settings().allowance());
}

Millis ModbusLink::patience(const Request &request) const
{
    return request.kind == Request::Kind::Listen ? request.allowance.value_or(0ms)
                                                 : timeoutFor(request) + grace();
}

void ModbusLink::transmit(const Request &request)
{
    reportBytes();
    m_received.clear();
    m_lastByteAt = m_sentAt = Clock::system().now();
    if (request.kind == Request::Kind::Listen)
        return;
    // Address 0 would command every controller on the line.
    if (request.address < 1 || request.address > 255) {
        complete({Reply::Status::NotSent});
        return;
    }
    if (const QByteArray frame = transmitFrame(request); isMonitored() && !frame.isEmpty())
        emit traffic({Clock::system().utc(), true, frame});
}

void ModbusLink::giveUp()
{
    if (request().kind == Request::Kind::Listen)
        conclude({}, Next::Continue);
    else
        giveUpOnReply();
}

void ModbusLink::onBytes(const QByteArray &bytes)
{
    m_received = (m_received + bytes).right(mostBytesKept);
    m_lastByteAt = Clock::system().now();
    heardStrayBytes();
    if (!isMonitored())
        return;
    m_unreported = {Clock::system().utc(), false, m_unreported.bytes + bytes};
    m_reportTimer.start(m_unreported.bytes.size() < mostBytesKept ? endOfBurst : 0ms);
}

void ModbusLink::reportBytes()
{
    if (!m_unreported.bytes.isEmpty())
        emit traffic(std::exchange(m_unreported, {}));
}

void ModbusLink::conclude(Reply reply, Next next)
{
    reply.bytes = m_received;
    if (request().kind != Request::Kind::Listen)
        reply.delay = std::max(0ms, m_lastByteAt - m_sentAt - wireTime(request()));
    if (reply.isAnswer())
        reportBytes();
    complete(reply, next);
}

Link::Next ModbusLink::quietUnlessPointless() const
{
    return request().isToStranger && m_received.isEmpty() ? Next::Continue : Next::StayQuiet;
}
