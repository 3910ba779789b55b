#include "link/modbuslink.h"

#include "support/tr.h"

namespace {

constexpr qsizetype mostBytesKept = 1024;
// Longer than a USB adapter holds bytes back.
constexpr Millis endOfBurst = 40ms;
// A stalled connection, or a port whose driver has hung, shows only by its silence. A slow
// gateway's word about a dead controller has to get through first.
constexpr Millis gatewaySilence = 6s;
constexpr Millis portSilence = 8s;

} // namespace

ModbusLink::ModbusLink(const LinkSettings &settings, QObject *parent, const Clock &clock)
    : Link(settings, parent, clock)
    , m_finder(settings.type)
    , m_learner(settings)
    , m_reportTimer(this)
{
    m_reportTimer.setSingleShot(true);
    connect(&m_reportTimer, &QTimer::timeout, this, &ModbusLink::reportBytes);
    connect(this, &Link::wentDown, this, [this] { m_finder.forgetAdapter(); });
}

Millis ModbusLink::estimate(const Request &request) const
{
    constexpr Millis usualTurnaround = 12ms;
    return wireTime(request) + usualTurnaround;
}

Millis ModbusLink::quietUntil(const Request &request) const
{
    return request.kind == Request::Kind::Listen
               ? 0ms
               : std::max(m_learner.quietUntil(request), m_finder.repeatPossibleUntil(request));
}

bool ModbusLink::isOwed(const Request &request) const
{
    return m_finder.isOwed(request, now());
}

std::optional<Millis> ModbusLink::lastLookalike(const Request &request) const
{
    return m_finder.lastLookalike(request);
}

Pace ModbusLink::pace() const
{
    Pace pace = m_learner.pace();
    pace.echoes = m_finder.echoes();
    pace.dropsTransaction = m_finder.dropsTransaction();
    pace.dropsUnit = m_finder.dropsUnit();
    return pace;
}

Millis ModbusLink::wireTime(const Request &request) const
{
    constexpr int requestBytes = 8;
    constexpr int twoSilences = 7;
    const int replyBytes = request.isCommand() ? requestBytes : 5 + request.byteCount();
    const LinkSettings &line = request.format ? request.format->appliedTo(settings()) : settings();
    return std::chrono::ceil<Millis>(line.wireTime(requestBytes + replyBytes + twoSilences));
}

Millis ModbusLink::patience(const Request &request) const
{
    return request.kind == Request::Kind::Listen
               ? request.allowance.value_or(0ms)
               : wireTime(request) + m_learner.allowanceFor(request);
}

void ModbusLink::onOpened()
{
    m_finder.onReopened(now());
    m_otherFinder.reset();
    m_openedAt = now();
    m_hasRepliedSinceOpening = false;
    // Another program may have been using the line a moment ago.
    m_learner.onBytes(now());
    // A device server hands over what it gathered while nobody was connected.
    opened(settings().type == LinkType::RtuTcp ? Next::StayQuiet : Next::Continue);
}

void ModbusLink::onHungUp()
{
    constexpr int mostRefusals = 3;
    const bool isRefusal = !m_hasRepliedSinceOpening && now() - m_openedAt < 1s;
    m_refusals = isRefusal ? m_refusals + 1 : 0;
    if (m_refusals < mostRefusals) {
        reconnect();
        return;
    }
    fail({Tr::tr("The gateway %1 takes the connection and closes it at once. Another client may "
                 "hold its only connection: close that program, or allow more clients in the "
                 "gateway. Otherwise check the link's type.")
              .arg(settings().place()),
          LinkProblem::Cause::Busy});
}

void ModbusLink::transmit(const Request &request)
{
    reportBytes();
    // What came since that request was given up may be its reply, which a tool wants to see.
    if (std::exchange(m_unanswered, 0) != request.address || request.kind == Request::Kind::Listen)
        m_received.clear();
    m_sentAt = now();
    m_hasWaitedLonger = false;
    if (request.kind == Request::Kind::Listen)
        return;
    // Address 0 would command every controller on the line.
    if (request.address < 1 || request.address > 255) {
        complete({Reply::Status::NotSent});
        return;
    }
    m_learner.onSent(m_sentAt);
    m_finder.setRepeatTime(wireTime(request) + endOfBurst);
    if (request.isInOtherFraming && settings().isOnNetwork())
        m_otherFinder.emplace(settings().type == LinkType::Tcp ? LinkType::RtuTcp : LinkType::Tcp);
    const QByteArray frame = finder().begin(request, m_sentAt);
    if (!writeFrame(request, frame))
        complete({Reply::Status::NotSent}, Next::Reopen);
    else if (isMonitored())
        emit traffic({Clock::system().utc(), true, frame});
}

void ModbusLink::giveUp()
{
    if (request().kind == Request::Kind::Listen) {
        complete({.bytes = m_received}, m_finder.isOutOfStep() ? Next::Reopen : Next::Continue);
    } else if (m_finder.isMidFrame() && now() - m_lastByteAt < 2 * endOfBurst
               && !std::exchange(m_hasWaitedLonger, true)) {
        waitLonger(wireTime(request()) + endOfBurst);
    } else {
        conclude(finder().giveUp(now()));
    }
}

void ModbusLink::onBytes(const QByteArray &bytes, bool isEarly)
{
    m_received = (m_received + bytes).right(mostBytesKept);
    m_lastByteAt = now();
    m_learner.onBytes(m_lastByteAt);
    heardStrayBytes();
    if (isMonitored()) {
        m_unreported = {Clock::system().utc(), false, m_unreported.bytes + bytes};
        m_reportTimer.start(m_unreported.bytes.size() < mostBytesKept ? endOfBurst : 0ms);
    }

    const std::optional<Reply> reply = finder().add(bytes, isEarly, m_lastByteAt);
    for (const ReplyFinder::Straggler &straggler : m_finder.takeStragglers()) {
        m_learner.onStraggler(straggler, wireTime(straggler.request), m_lastByteAt);
        noteSignOfLife();
    }
    if (reply)
        conclude(*reply);
    else if (m_finder.isOutOfStep() && !isBusy())
        reconnect();
}

void ModbusLink::reportBytes()
{
    if (!m_unreported.bytes.isEmpty())
        emit traffic(std::exchange(m_unreported, {}));
}

void ModbusLink::conclude(Reply reply)
{
    reply.bytes = m_received;
    reply.delay = std::max(0ms, m_lastByteAt - m_sentAt - wireTime(request()));
    if (!m_otherFinder)
        m_learner.onReply(request(), reply, now());
    if (reply.isAnswer() || reply.exceptionCode != 0) {
        m_hasRepliedSinceOpening = true;
        noteSignOfLife();
    }
    if (reply.isAnswer())
        reportBytes();
    const Next next = nextAfter(reply);
    m_received.clear();
    m_unanswered = reply.isAnswer() ? 0 : request().address;
    complete(reply, next);
}

Link::Next ModbusLink::nextAfter(const Reply &reply) const
{
    if (m_otherFinder || m_finder.isOutOfStep() || isStuck())
        return Next::Reopen;
    if (reply.isAnswer() || reply.exceptionCode != 0)
        return Next::Continue;
    // A command that is held up in the network must not arrive when that clears.
    const bool isOnNetwork = settings().isOnNetwork();
    const Millis silence = std::max(isOnNetwork ? gatewaySilence : portSilence, 2 * pace().timeout);
    if ((isOnNetwork && request().isCommand())
        || (isLongSilent(silence) && !request().isToStranger))
        return Next::Reopen;
    // On a serial line a reply that is a little late would collide with the next request.
    const bool mayCollide =
        settings().type != LinkType::Tcp && (!request().isToStranger || !m_received.isEmpty());
    return mayCollide ? Next::StayQuiet : Next::Continue;
}
