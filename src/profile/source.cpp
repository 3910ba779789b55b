#include "profile/source.h"

#include <QRegularExpression>

namespace {

// In the order of Area.
const QStringList &areaNames()
{
    static const QStringList names{"coil", "hr", "can", "di", "ir"};
    return names;
}

} // namespace

std::optional<Source> Source::parse(const QString &text)
{
    static const QRegularExpression modbus("^(coil|hr|di|ir):([0-9]{1,5})(?::b([0-9]{1,2}))?$");
    static const QRegularExpression can("^can:([0-9a-f]{2}):(b?)([0-9]{1,2})$");

    if (const auto match = modbus.match(text.toLower()); match.hasMatch()) {
        const Source source{Area(areaNames().indexOf(match.captured(1))), match.captured(2).toInt(),
                            match.captured(3).toInt(), match.capturedLength(3) > 0};
        if (source.address <= 0xFFFF && source.bit < 16
            && !(source.isBitOfWord && holdsBits(source.area)))
            return source;
    }
    if (const auto match = can.match(text.toLower()); match.hasMatch()) {
        const bool isBit = match.capturedLength(2) > 0;
        const int bit = match.captured(3).toInt() * (isBit ? 1 : 8);
        if (bit < 64 && (isBit || bit % 16 == 0))
            return Source{Area::CanFrame, match.captured(1).toInt(nullptr, 16), bit, isBit};
    }
    return std::nullopt;
}

QString Source::toString() const
{
    const QString head = areaNames().at(qsizetype(area)) + ':';
    const QString ofWord = isBitOfWord ? ":b" + QString::number(bit) : QString();
    if (area != Area::CanFrame)
        return head + QString::number(address) + ofWord;
    return head + QString::number(address, 16).rightJustified(2, '0').toUpper()
           + (isBitOfWord ? ofWord : ':' + QString::number(bit / 8));
}

int Source::wordIn(const Block &block) const
{
    return area == Area::CanFrame ? bit / 16 : address - block.start;
}

Source Source::bitAfter(int bits) const
{
    const int position = bit + bits;
    return area == Area::CanFrame ? Source{area, address, position, true}
                                  : Source{area, address + position / 16, position % 16, true};
}
