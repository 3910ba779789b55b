#include "link/frames/replyfinder.h"

#include <QtEndian>

#include <algorithm>

namespace {

using Entry = OwedReplies::Entry;

constexpr int exceptionFrameBytes = 5;
constexpr int mbapBytes = 7;
constexpr qsizetype mostJunkKept = 512;
// Longer than an adapter or a device server pauses inside a frame.
constexpr Millis longestPause = 100ms;
// How late a line that resends is taken to do so, and for how long it is then distrusted.
constexpr Millis latestResend = 4s;
constexpr Millis resendMemory = 30s;

// Address, function and, for a read, the count of bytes.
QByteArray rtuHeaderOf(const Request &request)
{
    const QByteArray header = char(request.address) + Modbus::pduOf(request).first(1);
    return request.isCommand() ? header : header + char(request.byteCount());
}

bool beginsLike(QByteArrayView bytes, QByteArrayView whole)
{
    const qsizetype common = std::min(bytes.size(), whole.size());
    return bytes.first(common) == whole.first(common);
}

bool isMbapHeader(QByteArrayView bytes)
{
    return bytes[2] == 0 && bytes[3] == 0 && bytes[4] == 0 && quint8(bytes[5]) >= 3;
}

// The length of the reply to this request that the bytes may begin with, or 0.
qsizetype replyLengthAt(QByteArrayView rest, const Request &request)
{
    if (quint8(rest[0]) != request.address)
        return 0;
    const QByteArray header = rtuHeaderOf(request);
    if (rest.size() > 1 && rest[1] == char(header[1] | 0x80))
        return exceptionFrameBytes;
    if (!beginsLike(rest, header))
        return 0;
    return request.isCommand() ? 8 : exceptionFrameBytes + request.byteCount();
}

} // namespace

ReplyFinder::ReplyFinder(LinkType type)
    : m_isTcp(type == LinkType::Tcp)
{
}

QByteArray ReplyFinder::begin(const Request &request, Millis now)
{
    if (!m_isTcp && now - m_lastByteAt > longestPause)
        discard(m_buffer.size());
    // Never 0, which is what a gateway sends that does not copy the number.
    m_lastTransaction = m_lastTransaction % 0xFFFF + 1;
    m_open = Entry{request, m_lastTransaction, now};
    m_earlyBytes = m_buffer.size();
    m_junk.clear();
    m_copies = 0;
    const QByteArray pdu = Modbus::pduOf(request);
    return m_request = m_isTcp ? Modbus::tcpFrame(m_lastTransaction, request.address, pdu)
                               : Modbus::rtuFrame(request.address, pdu);
}

std::optional<Reply> ReplyFinder::add(const QByteArray &bytes, bool isEarly, Millis now)
{
    m_buffer += bytes;
    m_lastByteAt = now;
    if (isEarly)
        m_earlyBytes = m_buffer.size();
    return m_isTcp ? scanTcp(now) : scanRtu(false, now);
}

void ReplyFinder::consume(qsizetype count)
{
    m_buffer.remove(0, count);
    m_damagedBytes = std::max<qsizetype>(0, m_damagedBytes - count);
    m_earlyBytes = std::max<qsizetype>(0, m_earlyBytes - count);
}

void ReplyFinder::discard(qsizetype count)
{
    if (m_open && count > m_earlyBytes && m_junk.size() < mostJunkKept)
        m_junk += m_buffer.sliced(m_earlyBytes, count - m_earlyBytes);
    m_strayBytes += int(count);
    consume(count);
}

qsizetype ReplyFinder::expectedLength(QByteArrayView rest) const
{
    qsizetype length = m_open ? replyLengthAt(rest, m_open->request) : 0;
    const auto fits = [&](const Request &request) {
        return length > 0 || (length = replyLengthAt(rest, request)) > 0;
    };
    if (length == 0 && std::ranges::none_of(m_repeats, fits, &Repeat::request))
        m_owed.newest([&](const Entry &entry) { return fits(entry.request); });
    return length;
}

// Of a copy of the open request. A write's acknowledgement is one too, and the first counts as that
// only on a link that is known not to echo, or on Modbus TCP, where an echo is rare.
bool ReplyFinder::isEcho() const
{
    return m_open
           && (!m_open->request.isCommand()
               || (m_copies < m_echoCopies && (echoes() || (!m_readsSinceEcho && !m_isTcp))));
}

// From left to right, waiting at a frame that has begun, so that nothing inside its data is ever
// taken for a frame.
std::optional<Reply> ReplyFinder::scanRtu(bool isFinal, Millis now)
{
    std::optional<Reply> found;
    while (!m_buffer.isEmpty()) {
        const bool mayBeCopy = m_open && m_earlyBytes == 0 && beginsLike(m_buffer, m_request);
        const bool isCopy = mayBeCopy && m_buffer.size() >= m_request.size();
        if (isCopy && isEcho()) {
            ++m_copies;
            consume(m_request.size());
            continue;
        }
        const qsizetype length = expectedLength(m_buffer);
        if (!isFinal && ((mayBeCopy && !isCopy) || length > m_buffer.size()))
            break;
        const bool isWhole = length > 0 && length <= m_buffer.size();
        // A reply that begins inside a damaged one has collided with it. A checksum of 16 bits
        // passes such a mixture now and then.
        if (!isWhole || m_damagedBytes > 0 || !Modbus::isRtuFrame(m_buffer.first(length))) {
            if (isWhole && length > exceptionFrameBytes && m_damagedBytes == 0)
                m_damagedBytes = length;
            discard(1);
            continue;
        }
        const Frame frame{quint8(m_buffer[0]), m_buffer.sliced(1, length - 3), 0, m_earlyBytes > 0};
        consume(length);
        if (std::optional<Reply> reply = take(frame, now))
            found = std::move(reply);
    }
    return found;
}

// There is no checksum, so a frame cut short and made up with another shows only by the other's
// header inside it, or by what is left over.
bool ReplyFinder::isSpliced(const QByteArray &frame, const QByteArray &rest) const
{
    const bool isRestFrame = rest.size() >= mbapBytes ? isMbapHeader(rest) : frame.startsWith(rest);
    const auto isInside = [&](const Entry &entry) {
        const Request &request = entry.request;
        const QByteArray pdu(request.isCommand() ? 5 : 2 + request.byteCount(), '\0');
        const int unit = m_dropsUnit ? quint8(frame[mbapBytes - 1]) : request.address;
        const QByteArray other =
            Modbus::tcpFrame(m_dropsTransaction ? 0 : entry.transaction, unit, pdu);
        return frame.indexOf(other.first(mbapBytes) + Modbus::pduOf(request).first(1), 1) > 0;
    };
    return !isRestFrame || m_owed.newest(isInside);
}

std::optional<Reply> ReplyFinder::scanTcp(Millis now)
{
    std::optional<Reply> found;
    while (!m_isOutOfStep && m_buffer.size() >= mbapBytes) {
        if (m_earlyBytes == 0 && m_buffer.startsWith(m_request) && isEcho()) {
            ++m_copies;
            consume(m_request.size());
            continue;
        }
        const auto word = [&](int at) {
            return qFromBigEndian<quint16>(m_buffer.constData() + at);
        };
        const qsizetype length = mbapBytes - 1 + word(4);
        const bool isHeader = isMbapHeader(m_buffer);
        if (isHeader && length > m_buffer.size())
            break;
        m_isOutOfStep = !isHeader || isSpliced(m_buffer.first(length), m_buffer.sliced(length));
        if (m_isOutOfStep)
            break;
        const Frame frame{quint8(m_buffer[mbapBytes - 1]),
                          m_buffer.sliced(mbapBytes, length - mbapBytes), word(0),
                          m_earlyBytes > 0};
        consume(length);
        if (std::optional<Reply> reply = take(frame, now))
            found = std::move(reply);
    }
    if (m_isOutOfStep)
        discard(m_buffer.size());
    return found;
}

bool ReplyFinder::isSameShape(const Request &first, const Request &second) const
{
    return (first.address == second.address || (m_dropsTransaction && m_dropsUnit))
           && first.kind == second.kind
           && (first.isCommand() ? first.start == second.start
                                 : first.byteCount() == second.byteCount());
}

bool ReplyFinder::answers(const Frame &frame, const Entry &entry) const
{
    // 255 is also a controller's address, so it stands for any only beside a transaction number.
    const bool isFromAny =
        m_isTcp && (frame.address == 0 || (frame.address == 0xFF && frame.transaction != 0));
    return (frame.transaction == 0 || frame.transaction == entry.transaction)
           && (frame.address == entry.request.address || isFromAny)
           && Modbus::replyFrom(entry.request, frame.pdu).status != Reply::Status::Mismatch;
}

std::optional<Reply> ReplyFinder::take(const Frame &frame, Millis now)
{
    if (!m_open || frame.isEarly || !answers(frame, *m_open)) {
        takeStraggler(frame, now);
        return std::nullopt;
    }
    m_dropsTransaction = m_isTcp && frame.transaction == 0;
    m_dropsUnit = frame.address != m_open->request.address;

    Reply reply = Modbus::replyFrom(m_open->request, frame.pdu);
    if (!reply.isAnswer())
        return close(reply, true, now);
    const auto isRival = [&](const Entry &entry) {
        return !entry.drewException && answers(frame, entry);
    };
    // Without data in it, a reply is as good as its transaction number.
    const bool isDoubtful =
        reply.words.isEmpty()
            ? frame.transaction == 0 && m_owed.isOwed(isRival, now)
            : isOwed(m_open->request, now) || repeatPossibleUntil(m_open->request) > m_open->sentAt;
    m_open->drewException =
        reply.status == Reply::Status::Exception && !m_open->request.isCommand();
    reply.isUndated = isDoubtful;
    if (!isDoubtful)
        m_owed.noteAnswer(m_open->request.address, m_open->sentAt);
    return close(reply, isDoubtful, now);
}

void ReplyFinder::takeStraggler(const Frame &frame, Millis now)
{
    const auto fits = [&](const Entry &entry) { return answers(frame, entry); };
    const bool isException = (quint8(frame.pdu[0]) & 0x80) != 0;
    // Data is no second copy of an exception, however soon it follows.
    const bool isRepeat = std::ranges::any_of(m_repeats, [&](const Repeat &repeat) {
        return repeat.until > now && (isException || !repeat.wasException)
               && fits({repeat.request, frame.transaction});
    });
    const Entry *owed = isRepeat && frame.transaction == 0 ? nullptr : m_owed.newest(fits);
    if (!owed) {
        const auto isResent = [&](const Repeat &repeat) {
            return !repeat.request.isCommand() && fits({repeat.request});
        };
        if (!isRepeat && !isException && std::ranges::any_of(m_repeats, isResent))
            m_resendsUntil = now + resendMemory;
        if (m_open && !frame.isEarly && !isRepeat)
            m_junk += Modbus::rtuFrame(frame.address, frame.pdu);
        return;
    }
    const Entry entry = *owed;
    const bool isLast = !m_open && m_owed.newest([](const Entry &) { return true; }) == owed;
    const bool isAnswer = Modbus::replyFrom(entry.request, frame.pdu).isAnswer();
    m_stragglers << Straggler{entry.request, now - entry.sentAt, !isAnswer,
                              m_owed.isOvertaken(entry), !isLast && !m_owed.hasLineMovedOn(entry)};
    // An exception may be another request's, whose data is then still to come.
    if (frame.transaction != 0 ? isAnswer : !isException)
        m_owed.settle(fits, now - entry.sentAt);
    m_repeats << Repeat{entry.request, now, now + 2 * m_repeatTime, isException};
}

Reply ReplyFinder::giveUp(Millis now)
{
    if (!m_open)
        return {};
    m_isOutOfStep = m_isOutOfStep || (m_isTcp && !m_buffer.isEmpty());
    if (const std::optional<Reply> reply = m_isTcp ? scanTcp(now) : scanRtu(true, now))
        return *reply;

    // A byte or two is what an unbiased line makes of our own request.
    if (m_junk.size() <= 2)
        return close({Reply::Status::Timeout}, true, now);
    const auto isFrame = [](const Modbus::Piece &piece) { return !piece.pdu.isEmpty(); };
    if (m_isTcp || std::ranges::any_of(Modbus::split(m_junk, LinkType::Rtu), isFrame))
        return close({Reply::Status::Mismatch}, true, now);
    // What came damaged does not come again.
    const bool hasCome = !m_open->request.isCommand() && !isOwed(m_open->request, now)
                         && m_junk.left(5).contains(rtuHeaderOf(m_open->request));
    return close({Reply::Status::BadCrc}, !hasCome, now);
}

Reply ReplyFinder::close(Reply reply, bool staysOwed, Millis now)
{
    Entry entry = std::exchange(m_open, std::nullopt).value_or(Entry{});
    entry.givenUpAt = now;
    if (staysOwed)
        m_owed.add(entry);
    m_repeats.removeIf([now](const Repeat &repeat) {
        return std::max(repeat.until, repeat.answeredAt + latestResend) <= now;
    });
    if (reply.isAnswer()) {
        m_repeats << Repeat{entry.request, now, now + m_repeatTime,
                            reply.status == Reply::Status::Exception};
    }

    if (!entry.request.isCommand() && m_copies > 0) {
        m_readsSinceEcho = 0;
        m_echoCopies = m_copies;
    } else if (!entry.request.isCommand() && m_junk.size() <= 2
               && reply.status != Reply::Status::LinkLost) {
        m_readsSinceEcho = std::min(m_readsSinceEcho.value_or(echoMemory) + 1, echoMemory);
    }
    reply.strayBytes = std::exchange(m_strayBytes, 0);
    return reply;
}

void ReplyFinder::onReopened(Millis now)
{
    // What is owed stays so: a device server hands it to the next connection.
    if (m_open)
        close({Reply::Status::LinkLost}, true, now);
    consume(m_buffer.size());
    m_isOutOfStep = false;
}

bool ReplyFinder::isOwed(const Request &request, Millis now) const
{
    return m_owed.isOwed([&](const Entry &entry) { return isSameShape(entry.request, request); },
                         now);
}

std::optional<Millis> ReplyFinder::lastLookalike(const Request &request) const
{
    const Entry *entry = m_owed.newest([&](const Entry &owed) {
        return isSameShape(owed.request, request)
               && (owed.request.start != request.start || owed.request.count != request.count);
    });
    return entry ? std::optional(entry->givenUpAt) : std::nullopt;
}

Millis ReplyFinder::repeatPossibleUntil(const Request &request) const
{
    Millis until{};
    for (const Repeat &repeat : m_repeats) {
        if ((m_isTcp && !m_dropsTransaction) || !isSameShape(repeat.request, request))
            continue;
        const bool mayBeResent = repeat.answeredAt < m_resendsUntil && !request.isCommand();
        until =
            std::max({until, repeat.until, mayBeResent ? repeat.answeredAt + latestResend : 0ms});
    }
    return until;
}
