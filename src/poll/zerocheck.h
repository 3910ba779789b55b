#pragma once

#include "profile/profile.h"
#include "support/clock.h"

#include <QBitArray>

#include <array>

/// Whether the reply is all zeros, or all ones, where a working controller has a sign of life.
bool isBlank(const Profile &profile, const Block &block, const QList<quint16> &words);

/// Decides what to make of one controller's replies that are all zeros or all ones. A controller
/// that is restarting, or a gateway with an empty cache, sends them with a good checksum.
class ZeroCheck
{
public:
    enum class Verdict {
        Believed,
        Blank,
        /// No news, and true if a read of `signOfLife` shows life.
        NeedsSignOfLife,
        /// News, and true if it reads the same again after `signOfLife` has shown life.
        NeedsSecondRead,
        /// News, so soon after a blank that it is likely to be another.
        Doubted
    };

    explicit ZeroCheck(ProfilePtr profile);

    Verdict judge(const Block &block, const QList<quint16> &words, Millis now);
    void believe(const Block &block, const QList<quint16> &words);
    /// The least that can bear these zeros out. Only if a verdict has asked for it.
    Block signOfLife(const Block &zeros) const;
    /// Whether the sign of life shows an engine running whose fuel relay went off with these zeros.
    bool belies(const Block &zeros, const Block &signOfLife, const QList<quint16> &words) const;

private:
    /// Whether the block holds this point, and it was not zero when it was last believed.
    bool wasSet(const char *pointId, const Block &block) const;

    ProfilePtr m_profile;
    /// By area and address: what was zero when it was last believed, and what was not.
    std::array<QBitArray, areaCount> m_zeros;
    std::array<QBitArray, areaCount> m_nonZeros;
    std::optional<Millis> m_aliveAt;
    Millis m_doubtsUntil{};
};
