#include "link/frames/modbusframe.h"

#include <QDataStream>
#include <QIODevice>
#include <QtEndian>

#include <array>

namespace {

// In the order of Request::Kind.
constexpr std::array<quint8, 6> functionCodes{1, 3, 2, 4, 5, 6};
constexpr quint8 exceptionBit = 0x80;
constexpr int tcpHeaderBytes = 6;

quint16 crcOf(QByteArrayView bytes)
{
    quint16 crc = 0xFFFF;
    for (const char byte : bytes) {
        crc ^= quint8(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc & 1) != 0 ? crc >> 1 ^ 0xA001 : crc >> 1;
    }
    return crc;
}

// A frame with a zero byte after it passes the checksum too, so the lengths that the function
// allows are tried, and no others.
qsizetype rtuLengthAt(QByteArrayView rest)
{
    constexpr int shortestFrame = 5;
    if (rest.size() < shortestFrame)
        return 0;
    const quint8 function = rest[1];
    QList<qsizetype> lengths;
    if ((function & exceptionBit) != 0)
        lengths = {shortestFrame};
    else if (function >= 1 && function <= 4)
        lengths = {shortestFrame + quint8(rest[2]), 8};
    else if (function == 5 || function == 6 || function == 15 || function == 16)
        lengths = {8, function > 6 && rest.size() > 6 ? 9 + quint8(rest[6]) : 8};
    // One that takes exactly what there is, is the likelier.
    if (lengths.contains(rest.size()))
        lengths.prepend(rest.size());
    for (const qsizetype length : std::as_const(lengths)) {
        if (length <= rest.size() && crcOf(rest.first(length)) == 0)
            return length;
    }
    return 0;
}

qsizetype tcpLengthAt(QByteArrayView rest)
{
    if (rest.size() < tcpHeaderBytes + 2 || rest[2] != 0 || rest[3] != 0 || rest[4] != 0)
        return 0;
    const qsizetype length = tcpHeaderBytes + quint8(rest[5]);
    return length >= tcpHeaderBytes + 2 && length <= rest.size() ? length : 0;
}

} // namespace

QByteArray Modbus::pduOf(const Request &request)
{
    QByteArray pdu;
    QDataStream(&pdu, QIODevice::WriteOnly)
        << functionCodes.at(size_t(request.kind)) << quint16(request.start)
        << (request.isCommand() ? request.value : quint16(request.count));
    return pdu;
}

std::optional<Request> Modbus::requestFrom(int address, const QByteArray &pdu)
{
    quint8 function = 0;
    quint16 start = 0;
    quint16 argument = 0;
    QDataStream(pdu) >> function >> start >> argument;
    const auto known = std::ranges::find(functionCodes, function);
    if (pdu.size() != 5 || known == functionCodes.end())
        return std::nullopt;
    Request request{Request::Kind(known - functionCodes.begin()), address, start};
    if (request.isCommand())
        request.value = argument;
    else
        request.count = argument;
    return request;
}

Reply Modbus::replyFrom(const Request &request, const QByteArray &pdu)
{
    const QByteArray sent = pduOf(request);
    if (pdu.size() < 2 || (quint8(pdu[0]) & ~exceptionBit) != sent[0])
        return {Reply::Status::Mismatch};
    if (pdu[0] != sent[0]) {
        // These two are a gateway speaking for a controller that did not answer.
        constexpr int noPath = 0x0A;
        constexpr int noResponse = 0x0B;
        const int code = quint8(pdu[1]);
        const bool isGateways = code == noPath || code == noResponse;
        return {isGateways ? Reply::Status::Timeout : Reply::Status::Exception, {}, code};
    }
    if (request.isCommand())
        return {pdu == sent ? Reply::Status::Ok : Reply::Status::Mismatch};
    // Our own request, echoed, can have the very shape of a reply to itself.
    if (pdu.size() != request.byteCount() + 2 || quint8(pdu[1]) != request.byteCount()
        || pdu == sent)
        return {Reply::Status::Mismatch};

    Reply reply{Reply::Status::Ok, QList<quint16>(request.count)};
    for (qsizetype i = 0; i < request.count; ++i) {
        reply.words[i] = request.readsBits() ? quint16(quint8(pdu[2 + i / 8]) >> i % 8 & 1)
                                             : qFromBigEndian<quint16>(pdu.constData() + 2 + 2 * i);
    }
    return reply;
}

QByteArray Modbus::rtuFrame(int address, const QByteArray &pdu)
{
    const QByteArray bytes = char(address) + pdu;
    const quint16 crc = crcOf(bytes);
    return bytes + char(crc) + char(crc >> 8);
}

bool Modbus::isRtuFrame(const QByteArray &bytes)
{
    return bytes.size() >= 4 && crcOf(bytes) == 0;
}

QByteArray Modbus::tcpFrame(quint16 transaction, int address, const QByteArray &pdu)
{
    QByteArray header;
    QDataStream(&header, QIODevice::WriteOnly)
        << transaction << quint16(0) << quint16(pdu.size() + 1) << quint8(address);
    return header + pdu;
}

QList<Modbus::Piece> Modbus::split(const QByteArray &bytes, LinkType type)
{
    const bool isTcp = type == LinkType::Tcp;
    QList<Piece> pieces;
    for (qsizetype at = 0; at < bytes.size();) {
        const QByteArrayView rest = QByteArrayView(bytes).sliced(at);
        if (const qsizetype length = isTcp ? tcpLengthAt(rest) : rtuLengthAt(rest); length > 0) {
            const QByteArray frame = bytes.sliced(at, length);
            const QByteArray body = isTcp ? frame.sliced(tcpHeaderBytes) : frame.chopped(2);
            pieces << Piece{frame, quint8(body[0]), body.sliced(1)};
            at += length;
        } else {
            if (pieces.isEmpty() || !pieces.last().pdu.isEmpty())
                pieces.emplaceBack();
            pieces.last().bytes += bytes[at++];
        }
    }
    return pieces;
}
