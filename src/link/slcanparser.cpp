#include "link/slcanparser.h"

#include <algorithm>
#include <cctype>
#include <optional>

namespace {

constexpr int timestampDigits = 4;
constexpr int longestLine = 1 + 8 + 1 + 16 + timestampDigits;

std::optional<QCanBusFrame> parseLine(const QByteArray &line)
{
    if (line.isEmpty() || !QByteArray("TtRr").contains(line[0]))
        return std::nullopt;
    const bool extended = line[0] == 'T' || line[0] == 'R';
    const bool remote = line[0] == 'R' || line[0] == 'r';
    const int idDigits = extended ? 8 : 3;
    const auto isHexDigit = [](char digit) { return std::isxdigit(quint8(digit)) != 0; };
    if (line.size() < idDigits + 2 || !std::all_of(line.begin() + 1, line.end(), isHexDigit))
        return std::nullopt;

    const quint32 id = line.mid(1, idDigits).toUInt(nullptr, 16);
    const int length = line[idDigits + 1] - '0';
    const int dataDigits = remote ? 0 : 2 * length;
    const qsizetype extra = line.size() - (idDigits + 2 + dataDigits);
    if (length > 8 || id > (extended ? 0x1FFFFFFFU : 0x7FFU)
        || (extra != 0 && extra != timestampDigits))
        return std::nullopt;

    QCanBusFrame frame(id, QByteArray::fromHex(line.mid(idDigits + 2, dataDigits)));
    frame.setExtendedFrameFormat(extended);
    if (remote)
        frame.setFrameType(QCanBusFrame::RemoteRequestFrame);
    return frame;
}

} // namespace

QList<QCanBusFrame> SlcanParser::feed(const QByteArray &bytes)
{
    QList<QCanBusFrame> frames;
    for (const char byte : bytes) {
        if (byte == '\r' || byte == '\n') {
            if (const auto frame = parseLine(std::exchange(m_line, {})))
                frames << *frame;
        } else if (byte == '\a') {
            m_line.clear(); // The adapter's refusal, which has no line end
        } else if (m_line.size() <= longestLine) {
            m_line += byte;
        }
    }
    return frames;
}

QByteArray SlcanParser::encode(const QCanBusFrame &frame)
{
    const bool extended = frame.hasExtendedFrameFormat();
    const bool remote = frame.frameType() == QCanBusFrame::RemoteRequestFrame;
    const QByteArray kind = remote ? "r" : "t";
    const QByteArray id =
        QByteArray::number(frame.frameId(), 16).rightJustified(extended ? 8 : 3, '0');
    const QByteArray data = remote ? QByteArray() : frame.payload().toHex();
    return (extended ? kind.toUpper() : kind) + id.toUpper()
           + QByteArray::number(frame.payload().size()) + data.toUpper() + '\r';
}
