#include "commission/inspector.h"

#include "genset/snapshot.h"
#include "genset/units.h"
#include "support/tr.h"

#include <algorithm>

namespace {

// Small enough not to hold the line for long, and to find the end of a map in few steps.
constexpr int mostInOneRead = 60;

// An alarm list gives each of its names to several bits.
QString nameOf(const Point &point)
{
    return point.listEntry.isEmpty()
               ? point.label.text()
               : alarmCaption(*point.alarmClass, point.id, point.label.text());
}

QString pointText(const Point &point, const Block &block, const QList<quint16> &words)
{
    const Decoded decoded = decode(point, block, words);
    const QString unit =
        decoded.quality == Quality::Good ? ShownUnit::of(point.unit).symbol : QString();
    return Tr::tr("%1: %2").arg(
        nameOf(point),
        (valueText(point, {decoded.quality, decoded.number}) + ' ' + unit).trimmed());
}

class RangeReader
{
public:
    RangeReader(Prober &prober, const Profile &profile, int address)
        : m_prober(prober)
        , m_profile(profile)
        , m_address(address)
    {
    }

    // What is refused as a whole is halved, since only a part of it may be missing.
    void read(const Block &block)
    {
        const Reply reply =
            m_silences < 3 ? m_prober.insist(readRequest(m_profile, m_address, block), 2) : Reply{};
        m_silences = reply.isAnswer() ? 0 : m_silences + 1;
        if (reply.isRefusal() && block.count > 1) {
            read({block.area, block.start, block.count / 2});
            read({block.area, block.start + block.count / 2, block.count - block.count / 2});
            return;
        }
        const bool isFrame = block.area == Area::CanFrame;
        for (int index = 0; index < block.wordCount(); ++index) {
            rows << RawRow{
                {block.area, block.start + (isFrame ? 0 : index), isFrame ? 16 * index : 0},
                reply.status == Reply::Status::Ok ? std::optional(reply.words[index])
                                                  : std::nullopt,
                reply.isRefusal()};
        }
    }

    QList<RawRow> rows;

private:
    Prober &m_prober;
    const Profile &m_profile;
    int m_address;
    int m_silences = 0;
};

void addMeanings(QList<RawRow> &rows, const Profile &profile)
{
    for (const Point &point : profile.points) {
        const Block block = point.block();
        const auto first = std::ranges::find_if(rows, [&](const RawRow &row) {
            return row.source.area == block.area && row.source.address == block.start;
        });
        if (rows.end() - first < block.wordCount()
            || !std::all_of(
                first, first + block.wordCount(),
                [](const RawRow &row) { return row.word.has_value(); }))
            continue;
        QList<quint16> words;
        std::transform(first, first + block.wordCount(), std::back_inserter(words),
                       [](const RawRow &row) { return *row.word; });
        if (point.source.isBitOfWord && decode(point, block, words).number == 0)
            continue;
        QString &meaning = first[point.source.wordIn(block)].meaning;
        meaning += (meaning.isEmpty() ? "" : "; ") + pointText(point, block, words);
    }
}

} // namespace

QString RawRow::hex() const
{
    return QString::number(word.value_or(0), 16).rightJustified(4, '0').toUpper();
}

QJsonObject RawRow::toJson() const
{
    const auto ifRead = [this](const QJsonValue &value) { return word ? value : QJsonValue(); };
    return {{"source", source.toString()},
            {"hex", ifRead(hex())},
            {"unsigned", ifRead(word.value_or(0))},
            {"signed", ifRead(qint16(word.value_or(0)))},
            {"refused", isRefused},
            {"meaning", meaning}};
}

QStringList RawRow::headings()
{
    return {Tr::tr("Source"), Tr::tr("Hex"), Tr::tr("Unsigned"), Tr::tr("Signed"),
            Tr::tr("Meaning")};
}

QStringList RawRow::cells() const
{
    if (!word)
        return {source.toString(), "--", "--", "--",
                isRefused ? Tr::tr("Refused") : Tr::tr("No answer")};
    return {source.toString(), hex(), QString::number(*word), QString::number(qint16(*word)),
            meaning};
}

QList<RawRow> inspectRange(Prober &prober, const Profile &profile, int address, const Block &range)
{
    if (range.end() > 0x10000)
        throw InputError(Tr::tr("The range runs past address 65535."));
    RangeReader reader(prober, profile, address);
    const int step = profile.can ? 1 : std::min(mostInOneRead, profile.modbus.mostRegisters);
    for (int start = range.start; start < range.end(); start += step) {
        const Block block{range.area, start, std::min(step, range.end() - start)};
        prober.report(double(start - range.start) / range.count, Tr::tr("Reading"));
        if (!profile.can || std::ranges::count(profile.points, block, &Point::block) > 0)
            reader.read(block);
    }
    addMeanings(reader.rows, profile);
    return reader.rows;
}

QStringList pointTexts(const Profile &profile, const Block &block, const QList<quint16> &words)
{
    QStringList texts;
    for (const Point &point : profile.points) {
        if (!block.covers(point.block()))
            continue;
        if (point.type != PointType::Bit)
            texts << pointText(point, block, words);
        else if (decode(point, block, words).number != 0)
            texts << nameOf(point);
    }
    return texts;
}
