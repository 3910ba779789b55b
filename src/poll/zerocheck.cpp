#include "poll/zerocheck.h"

#include "poll/pollplan.h"
#include "profile/decode.h"

#include <algorithm>

namespace {

// For this long after a sign of life, zeros that were zeros before need no other.
constexpr Millis trustAfterLife = 5s;
constexpr Millis doubtAfterBlank = 3s;
constexpr Millis longerDoubtOfPieces = 7s;

const char *const fuelRelay = "output.fuel";
const char *const engineState = "engine.state";
const char *const softwareVersion = "controller.software_version";

bool isAllZeros(const QList<quint16> &words)
{
    return words.count(0) == words.size();
}

bool isUniform(const Block &block, const QList<quint16> &words)
{
    return isAllZeros(words) || words.count(holdsBits(block.area) ? 1 : 0xFFFF) == words.size();
}

bool isRegisterBit(const Source &source)
{
    return source.isBitOfWord && source.area != Area::CanFrame;
}

// Mode bits in a register vouch for one another, and need not be read with the battery.
QList<int> signsIn(const Profile &profile, Area area, bool areBitsOfRegisters = false)
{
    QList<int> signs = profile.signsOfLife;
    signs.removeIf([&](int point) {
        const Source &source = profile.points[point].source;
        return source.area != area || isRegisterBit(source) != areBitsOfRegisters;
    });
    return signs;
}

} // namespace

bool isBlank(const Profile &profile, const Block &block, const QList<quint16> &words)
{
    if (!isUniform(block, words))
        return false;
    const auto wipesOut = [&](const QList<int> &signs) {
        // One coil that is on is a sign of life, and several modes at once are not.
        const bool isOneCoil = holdsBits(block.area) && signs.size() == 1;
        return !signs.isEmpty() && block.covers(blockSpanning(profile, signs))
               && (isAllZeros(words) || !isOneCoil);
    };
    return wipesOut(signsIn(profile, block.area)) || wipesOut(signsIn(profile, block.area, true));
}

ZeroCheck::ZeroCheck(ProfilePtr profile)
    : m_profile(std::move(profile))
{
}

ZeroCheck::Verdict ZeroCheck::judge(const Block &block, const QList<quint16> &words, Millis now)
{
    if (!isUniform(block, words) || m_profile->signsOfLife.isEmpty()) {
        m_aliveAt = now;
        return Verdict::Believed;
    }
    if (isBlank(*m_profile, block, words) || wasSet(softwareVersion, block)) {
        m_aliveAt.reset();
        m_doubtsUntil = now + doubtAfterBlank;
        return Verdict::Blank;
    }
    // Coils that have signs of life among them are all zeros only in pieces, which are rare enough
    // to be checked every time, and to wait until blanks are long past.
    const bool isPiece = holdsBits(block.area) && !signsIn(*m_profile, block.area).isEmpty();
    if (isPiece && now < m_doubtsUntil + longerDoubtOfPieces)
        return Verdict::Doubted;
    const QBitArray &zeros = m_zeros.at(size_t(block.area));
    bool isNews = !isAllZeros(words) || zeros.size() < block.end();
    for (int address = block.start; !isNews && address < block.end(); ++address)
        isNews = !zeros.testBit(address);
    if (isNews)
        return now < m_doubtsUntil ? Verdict::Doubted : Verdict::NeedsSecondRead;
    return !isPiece && m_aliveAt && now - *m_aliveAt < trustAfterLife ? Verdict::Believed
                                                                      : Verdict::NeedsSignOfLife;
}

void ZeroCheck::believe(const Block &block, const QList<quint16> &words)
{
    QBitArray &zeros = m_zeros.at(size_t(block.area));
    QBitArray &nonZeros = m_nonZeros.at(size_t(block.area));
    zeros.resize(std::max<qsizetype>(zeros.size(), block.end()));
    nonZeros.resize(zeros.size());
    for (int i = 0; i < block.count; ++i) {
        const bool isZero = block.area == Area::CanFrame ? isAllZeros(words) : words[i] == 0;
        zeros.setBit(block.start + i, isZero);
        nonZeros.setBit(block.start + i, !isZero);
    }
}

bool ZeroCheck::wasSet(const char *pointId, const Block &block) const
{
    const Point *point = m_profile->point(pointId);
    const QBitArray &nonZeros = m_nonZeros.at(size_t(block.area));
    return point && block.area != Area::CanFrame && block.covers(point->block())
           && point->source.address < nonZeros.size() && nonZeros.testBit(point->source.address);
}

Block ZeroCheck::signOfLife(const Block &zeros) const
{
    const Source &last = m_profile->points[m_profile->signsOfLife.last()].source;
    const Area area = last.area;
    const Block least = blockSpanning(*m_profile, signsIn(*m_profile, area, isRegisterBit(last)));
    const Point *state = m_profile->point(engineState);
    if (!wasSet(fuelRelay, zeros) || !state || state->source.area != area)
        return least;
    const int start = std::min(least.start, state->block().start);
    const Block withState{area, start, std::max(least.end(), state->block().end()) - start};
    return withState.count <= m_profile->modbus.mostRegisters ? withState : least;
}

bool ZeroCheck::belies(const Block &zeros, const Block &signOfLife,
                       const QList<quint16> &words) const
{
    static const QStringList running{"safety_delay",  "start_idle", "warming_up",
                                     "wait_for_load", "running",    "cooling"};
    const Point *state = m_profile->point(engineState);
    return wasSet(fuelRelay, zeros) && state && signOfLife.covers(state->block())
           && running.contains(
               state->statuses.value(int(decode(*state, signOfLife, words).number)).key);
}
