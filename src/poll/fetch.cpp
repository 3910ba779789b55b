#include "poll/fetch.h"

#include <algorithm>

Fetch::Fetch(const Profile &profile, ZeroCheck &zeros, const Block &block, Purpose purpose)
    : m_profile(&profile)
    , m_zeros(&zeros)
    , m_block(block)
    , m_purpose(purpose)
    , m_position(block.start)
{
}

Block Fetch::next(const IsOwed &isOwed) const
{
    if (m_step == Step::SignOfLife) {
        const Block signOfLife = m_zeros->signOfLife(m_doubted);
        // Any earlier address will do to give it a length of its own.
        const int first = std::max(0, signOfLife.end() - m_profile->modbus.mostRegisters);
        return pieceOf(signOfLife, {signOfLife.area, first, signOfLife.end() - first}, isOwed);
    }
    if (m_purpose != Purpose::Data && m_answers == 0)
        return m_block;
    return pieceOf({m_block.area, m_position, m_block.end() - m_position}, m_block, isOwed);
}

// All that is wanted, grown backwards until its length is free, or else as much of it as possible.
Block Fetch::pieceOf(const Block &wanted, const Block &within, const IsOwed &isOwed) const
{
    if (wanted.area == Area::CanFrame)
        return wanted;
    for (Block piece = wanted; piece.start >= within.start; --piece.start, ++piece.count) {
        if (!isOwed(piece))
            return piece;
    }
    for (Block piece = wanted; m_step != Step::SignOfLife && --piece.count > 0;) {
        if (usableEnd(piece) > piece.start && !isOwed(piece))
            return piece;
    }
    return wanted;
}

// The two words of a value must come from one reply.
int Fetch::usableEnd(const Block &piece) const
{
    const auto isCut = [&](const Point &point) {
        const Block own = point.block();
        return own.area == piece.area && own.start < piece.end() && piece.end() < own.end();
    };
    const bool isInside = piece.end() < m_block.end();
    return piece.end() - (isInside && std::ranges::any_of(m_profile->points, isCut) ? 1 : 0);
}

std::optional<ReadResult> Fetch::onReply(const Block &asked, const Reply &reply, Millis sentAt)
{
    const bool followsAnswer = std::exchange(m_lastWasAnswer, reply.isAnswer());
    if (!reply.isAnswer()) {
        // What has been read is worth one more try, or a line that loses every other reply would
        // never deliver two pieces.
        return followsAnswer ? std::nullopt : std::optional(ReadResult::Silence);
    }
    ++m_answers;
    // A sign of life that is refused bears nothing out, and says nothing of the block itself.
    if (reply.status == Reply::Status::Exception)
        return reply.isRefusal() && m_step != Step::SignOfLife ? ReadResult::Refused
                                                               : ReadResult::Busy;
    if (m_purpose == Purpose::Search)
        return ReadResult::Data;
    return reply.isUndated ? ReadResult::Undated : onData(asked, reply.words, sentAt);
}

std::optional<ReadResult> Fetch::onData(const Block &asked, const QList<quint16> &words,
                                        Millis sentAt)
{
    const ZeroCheck::Verdict verdict = m_zeros->judge(asked, words, sentAt);
    if (verdict == ZeroCheck::Verdict::Blank)
        return ReadResult::Blank;
    if (verdict == ZeroCheck::Verdict::Doubted)
        return ReadResult::Busy;
    if (m_step == Step::SignOfLife)
        return m_zeros->belies(m_doubted, asked, words) ? ReadResult::Blank : afterSignOfLife();
    if (verdict == ZeroCheck::Verdict::Believed || m_step == Step::SecondRead)
        return keep(asked, words, sentAt);

    if (verdict == ZeroCheck::Verdict::NeedsSignOfLife)
        m_heldFrom = sentAt;
    m_doubted = asked;
    m_step = Step::SignOfLife;
    return std::nullopt;
}

std::optional<ReadResult> Fetch::afterSignOfLife()
{
    m_step = Step::SecondRead;
    const std::optional<Millis> sentAt = std::exchange(m_heldFrom, std::nullopt);
    return sentAt ? keep(m_doubted, QList<quint16>(m_doubted.wordCount()), *sentAt) : std::nullopt;
}

std::optional<ReadResult> Fetch::keep(const Block &asked, const QList<quint16> &words,
                                      Millis sentAt)
{
    m_step = Step::Read;
    m_zeros->believe(asked, words);
    if (m_words.isEmpty() || asked == m_block)
        m_askedAt = sentAt;
    if (asked == m_block) {
        m_words = words;
        return ReadResult::Data;
    }
    const int end = usableEnd(asked);
    m_words << words.sliced(m_position - asked.start, end - m_position);
    m_position = end;
    return m_position == m_block.end() ? std::optional(ReadResult::Data) : std::nullopt;
}
