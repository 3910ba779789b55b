#pragma once

#include "link/frames/exchange.h"

/// Modbus as bytes. A PDU is the function code and its data.
namespace Modbus {

QByteArray pduOf(const Request &request);
/// For the functions that we use.
std::optional<Request> requestFrom(int address, const QByteArray &pdu);
/// What this PDU means as the answer to that request, which may be that it is not one.
Reply replyFrom(const Request &request, const QByteArray &pdu);

QByteArray rtuFrame(int address, const QByteArray &pdu);
bool isRtuFrame(const QByteArray &bytes);
QByteArray tcpFrame(quint16 transaction, int address, const QByteArray &pdu);

/// A whole frame, or a run of bytes that is none.
struct Piece
{
    QByteArray bytes;
    int address = 0;
    /// Empty if it is no frame.
    QByteArray pdu;
};

/// Finds the frames among whatever came off a line, by their checksums or their headers.
QList<Piece> split(const QByteArray &bytes, LinkType type);

} // namespace Modbus
