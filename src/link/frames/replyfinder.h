#pragma once

#include "link/frames/modbusframe.h"
#include "link/frames/owedreplies.h"

/// Finds the reply to a request among whatever comes off a Modbus link: the echo of the request,
/// stray bytes, and replies to earlier requests. It does no I/O and reads no clock.
class ReplyFinder
{
public:
    /// A reply that came after its request had been given up.
    struct Straggler
    {
        Request request;
        /// From the request to the reply, or more.
        Millis lateness{};
        /// A gateway's word that the controller did not answer.
        bool isGatewayTimeout = false;
        /// Its controller has answered a later request in time, so it is not simply slow.
        bool isOvertaken = false;
        /// Nothing has been answered in time since, and later requests are still owed.
        bool headsQueue = false;
    };

    explicit ReplyFinder(LinkType type);

    /// Opens an exchange, and returns the bytes to send.
    QByteArray begin(const Request &request, Millis now);
    /// `isEarly` for bytes that came before the open request had left. Returns its reply once that
    /// is whole, which ends the exchange.
    std::optional<Reply> add(const QByteArray &bytes, bool isEarly, Millis now);
    /// Ends the open exchange with what there is.
    Reply giveUp(Millis now);
    void onReopened(Millis now);
    /// The next adapter may echo, whatever this one did.
    void forgetAdapter() { m_readsSinceEcho.reset(); }
    QList<Straggler> takeStragglers() { return std::exchange(m_stragglers, {}); }

    /// Whether the beginning of a frame is here, and its end is not.
    bool isMidFrame() const { return !m_buffer.isEmpty(); }
    /// For Modbus TCP, where half a frame would shift every later one.
    bool isOutOfStep() const { return m_isOutOfStep; }

    /// Whether a reply to this could be taken for one that is still owed.
    bool isOwed(const Request &request, Millis now) const;
    /// When a request for other data with a reply of this shape was last given up.
    std::optional<Millis> lastLookalike(const Request &request) const;
    /// Until when a second copy of a recent reply could pass for the reply to this.
    Millis repeatPossibleUntil(const Request &request) const;
    /// How long a second copy of the open request's reply would take.
    void setRepeatTime(Millis time) { m_repeatTime = time; }

    bool echoes() const { return m_readsSinceEcho.value_or(echoMemory) < echoMemory; }
    /// A gateway's replies carry transaction 0, or unit 0.
    bool dropsTransaction() const { return m_dropsTransaction; }
    bool dropsUnit() const { return m_dropsUnit; }

private:
    struct Frame
    {
        int address = 0;
        QByteArray pdu;
        /// 0 where there is none.
        quint16 transaction = 0;
        bool isEarly = false;
    };

    struct Repeat
    {
        Request request;
        Millis answeredAt{};
        /// Until when a second copy is to be expected on any line.
        Millis until{};
        bool wasException = false;
    };

    /// An adapter counts as echoing until this many reads in a row had no echo.
    static constexpr int echoMemory = 20;

    std::optional<Reply> scanRtu(bool isFinal, Millis now);
    std::optional<Reply> scanTcp(Millis now);
    qsizetype expectedLength(QByteArrayView rest) const;
    bool isSpliced(const QByteArray &frame, const QByteArray &rest) const;
    void consume(qsizetype count);
    void discard(qsizetype count);

    bool isSameShape(const Request &first, const Request &second) const;
    bool answers(const Frame &frame, const OwedReplies::Entry &entry) const;
    std::optional<Reply> take(const Frame &frame, Millis now);
    bool isEcho() const;
    void takeStraggler(const Frame &frame, Millis now);
    Reply close(Reply reply, bool staysOwed, Millis now);

    bool m_isTcp;
    OwedReplies m_owed;
    QList<Repeat> m_repeats;
    Millis m_repeatTime{};
    /// The line has lately sent a reply again after seconds, as a radio modem may.
    Millis m_resendsUntil{};
    QList<Straggler> m_stragglers;

    std::optional<OwedReplies::Entry> m_open;
    QByteArray m_request;
    int m_copies = 0;
    quint16 m_lastTransaction = 0;

    /// Not yet made sense of. The first `m_earlyBytes` came before the open request left.
    QByteArray m_buffer;
    qsizetype m_earlyBytes = 0;
    /// The first so many lie inside a reply whose checksum was wrong.
    qsizetype m_damagedBytes = 0;
    Millis m_lastByteAt{};
    /// What came after the open request left, and was no reply to anything.
    QByteArray m_junk;
    int m_strayBytes = 0;

    /// Empty until a read has shown whether the adapter echoes.
    std::optional<int> m_readsSinceEcho;
    /// How many copies of a request it returns.
    int m_echoCopies = 1;
    bool m_isOutOfStep = false;
    bool m_dropsTransaction = false;
    bool m_dropsUnit = false;
};
