#include "profile/source.h"

#include <QRegularExpression>

std::optional<Source> Source::parse(const QString &text)
{
    static const QRegularExpression modbus("^(coil|hr):([0-9]{1,5})$");
    static const QRegularExpression can("^can:([0-9a-f]{2}):(b?)([0-9]{1,2})$");

    if (const auto match = modbus.match(text.toLower()); match.hasMatch()) {
        const int address = match.captured(2).toInt();
        if (address <= 0xFFFF)
            return Source{match.captured(1) == "coil" ? Area::Coil : Area::Register, address};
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
    if (area != Area::CanFrame)
        return (area == Area::Coil ? "coil:" : "hr:") + QString::number(address);
    const QString code = QString::number(address, 16).rightJustified(2, '0').toUpper();
    return "can:" + code + (isFrameBit ? ":b" : ":")
           + QString::number(isFrameBit ? frameBit : frameBit / 8);
}

int Source::wordIn(const Block &block) const
{
    return area == Area::CanFrame ? frameBit / 16 : address - block.start;
}
