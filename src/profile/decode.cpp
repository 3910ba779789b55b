#include "profile/decode.h"

#include "support/enumrow.h"

#include <cmath>

namespace {

bool isNoDataCode(quint32 raw)
{
    return raw == 32766 || raw == 32767;
}

bool isNoDataWord(const Point &point, quint16 word)
{
    return point.hasNoDataCodes
           && (isNoDataCode(word) || (point.isAllOnesNoData && word == 0xFFFF));
}

// Rounded, so that 274 at a ratio of 0.1 is 27.4 and not 27.400000000000002.
Decoded scaledBy(const Point &point, double raw)
{
    const double scale = std::pow(10.0, point.decimals());
    return {Quality::Good, std::round((raw * point.ratio + point.offset) * scale) / scale};
}

Decoded decodePair(const Point &point, quint16 first, quint16 second)
{
    const quint16 high = point.highWordFirst ? first : second;
    const quint16 low = point.highWordFirst ? second : first;
    const quint32 value = quint32(high) << 16 | low;
    // The controller's own hours, starts and energy pass through the codes as they count up.
    const bool countsUp = point.type == PointType::Counter || point.group == Group::Counters;
    if (isNoDataWord(point, high) || (point.hasNoDataCodes && !countsUp && isNoDataCode(value)))
        return {Quality::NoData};
    if (point.type == PointType::Counter && low < point.counterBase)
        return scaledBy(point, double(high) * point.counterBase + low);
    if (point.type == PointType::Counter && !point.mayBeBinary)
        return {Quality::Invalid};
    return scaledBy(point, point.type == PointType::Signed32 ? double(qint32(value)) : value);
}

EnumRow rowOf(Quality quality)
{
    switch (quality) {
    case Quality::Good:
        return {"good", QT_TRANSLATE_NOOP("Tr", "Live")};
    case Quality::Waiting:
        return {"waiting", QT_TRANSLATE_NOOP("Tr", "Waiting")};
    case Quality::Stale:
        return {"stale", QT_TRANSLATE_NOOP("Tr", "Stale")};
    case Quality::NoData:
        return {"no_data", QT_TRANSLATE_NOOP("Tr", "No data")};
    case Quality::Invalid:
        return {"invalid", QT_TRANSLATE_NOOP("Tr", "Invalid")};
    case Quality::Unsupported:
        return {"unsupported", QT_TRANSLATE_NOOP("Tr", "Unsupported")};
    }
    return {};
}

} // namespace

const QStringList &enumKeys(Quality)
{
    return keysOfRows<Quality>(rowOf);
}

Decoded decode(const Point &point, const Block &block, const QList<quint16> &words)
{
    if (!block.covers(point.block()) || words.size() != block.wordCount())
        return {Quality::Invalid};

    const int at = point.source.wordIn(block);
    const quint16 word = words[at];
    // A register that nobody has named may be unused. Fourteen alarms at once it is not.
    if (point.reserved && isNoDataWord(point, word))
        return {Quality::NoData};
    if (point.type == PointType::Bit)
        return {Quality::Good, double(word >> point.source.bitInWord() & 1)};
    if (point.byteShift)
        return scaledBy(point, word >> *point.byteShift & 0xFF);
    if (point.words() == 2)
        return decodePair(point, word, words[at + 1]);
    if (isNoDataWord(point, word))
        return {Quality::NoData};
    return scaledBy(point, point.type == PointType::Signed16 ? qint16(word) : word);
}

QString textOf(Quality quality)
{
    return rowOf(quality).text();
}
