#pragma once

#include "link/frames/exchange.h"
#include "poll/zerocheck.h"

#include <functional>

/// What came of a read, as far as polling cares.
enum class ReadResult {
    Data,
    Refused, ///< No such function or address
    Busy,    ///< The controller is there, but gave no data to use
    Blank,   ///< Data that cannot be true
    Undated, ///< Data that may be the late reply to an earlier request
    Silence
};

/// Reads one block so that its words can be dated and believed. On a sound line that is one
/// request. While a reply of the block's length is owed, it is read in pieces of other lengths, and
/// zeros that may be a blank are checked against a sign of life. It does no I/O and reads no clock.
class Fetch
{
public:
    enum class Purpose {
        Data,
        /// Of a controller that has stopped answering, which must not use up every length.
        Probe,
        /// Only whether the block can be read matters.
        Search
    };
    using IsOwed = std::function<bool(const Block &)>;

    Fetch(const Profile &profile, ZeroCheck &zeros, const Block &block, Purpose purpose);

    const Block &block() const { return m_block; }
    /// What to ask for now.
    Block next(const IsOwed &isOwed) const;
    /// Returns the result once there is nothing more to ask for.
    std::optional<ReadResult> onReply(const Block &asked, const Reply &reply, Millis sentAt);

    const QList<quint16> &words() const { return m_words; }
    /// When the request for the oldest of them went out.
    Millis askedAt() const { return m_askedAt; }
    /// Whether the controller answered a request before the last.
    bool wasHeardEarlier() const { return m_answers > (m_lastWasAnswer ? 1 : 0); }

private:
    enum class Step { Read, SignOfLife, SecondRead };

    Block pieceOf(const Block &wanted, const Block &within, const IsOwed &isOwed) const;
    int usableEnd(const Block &piece) const;
    std::optional<ReadResult> onData(const Block &asked, const QList<quint16> &words,
                                     Millis sentAt);
    std::optional<ReadResult> afterSignOfLife();
    std::optional<ReadResult> keep(const Block &asked, const QList<quint16> &words, Millis sentAt);

    const Profile *m_profile;
    ZeroCheck *m_zeros;
    Block m_block;
    Purpose m_purpose;

    Step m_step = Step::Read;
    /// The address up to which there are words.
    int m_position;
    QList<quint16> m_words;
    Millis m_askedAt{};
    int m_answers = 0;
    bool m_lastWasAnswer = false;

    /// The zeros that wait for the sign of life.
    Block m_doubted;
    /// When they were asked for, unless they have to be read again.
    std::optional<Millis> m_heldFrom;
};
