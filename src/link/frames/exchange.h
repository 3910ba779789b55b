#pragma once

#include "link/config/linksettings.h"

#include <QList>

struct SerialFormat
{
    int baud = 9600;
    Parity parity = Parity::None;
    int stopBits = 1;

    static SerialFormat of(const LinkSettings &link)
    {
        return {link.baud.value_or(9600), link.parity.value_or(Parity::None),
                link.stopBits.value_or(1)};
    }

    LinkSettings appliedTo(LinkSettings link) const
    {
        link.baud = baud;
        link.parity = parity;
        link.stopBits = stopBits;
        return link;
    }

    bool operator==(const SerialFormat &) const = default;
};

struct Request
{
    enum class Kind {
        ReadCoils,
        ReadRegisters,
        ReadDiscreteInputs,
        ReadInputRegisters,
        WriteCoil,
        WriteRegister,
        CanRead,
        CanCommand,
        Listen ///< Sends nothing, and gathers what arrives within the allowance
    };

    Kind kind = Kind::ReadCoils;

    int address = 1;
    int start = 0;
    int count = 1;
    /// What a write writes.
    quint16 value = 0;

    quint32 canRequestId = 0;
    quint32 canReplyId = 0;

    // For the commissioning tools: in place of the link's own, for this request alone.
    std::optional<Millis> allowance;
    std::optional<SerialFormat> format;
    /// Without the pause that the link has learned to keep.
    bool isUnpaced = false;
    /// As Modbus TCP on a link of type rtu-tcp, and the reverse. The connection is dropped after
    /// it.
    bool isInOtherFraming = false;
    /// Nothing else is read from this address, so after silence the line need not stay quiet.
    bool isToStranger = false;

    bool isCommand() const
    {
        return kind == Kind::WriteCoil || kind == Kind::WriteRegister || kind == Kind::CanCommand;
    }
    bool isModbusRead() const { return kind <= Kind::ReadInputRegisters; }
    bool readsBits() const { return kind == Kind::ReadCoils || kind == Kind::ReadDiscreteInputs; }
    /// The data bytes in the reply to a Modbus read.
    int byteCount() const { return readsBits() ? (count + 7) / 8 : 2 * count; }
};

/// Why a link is down.
struct LinkProblem
{
    enum class Cause { Missing, Busy, Denied };

    LinkProblem(QString words = {}, Cause why = Cause::Missing)
        : text(std::move(words))
        , cause(why)
    {
    }

    QString text;
    Cause cause;
};

struct Reply
{
    enum class Status {
        Ok,
        Exception,
        Timeout,
        BadCrc,
        Mismatch, ///< Something arrived, but not the answer to this request
        LinkLost, ///< The request may or may not have gone out
        NotSent
    };

    Status status = Status::Timeout;
    /// One word per coil or register, or a CAN frame as little-endian words.
    QList<quint16> words;
    /// Also for a timeout that a gateway reported.
    int exceptionCode = 0;
    /// It may be the late reply to an earlier request of the same shape.
    bool isUndated = false;
    /// Bytes that were part of no reply, since the exchange before.
    int strayBytes = 0;

    /// On Modbus, everything that arrived meanwhile, whatever it was.
    QByteArray bytes;
    /// From the request to the last of those bytes, less the frames' time on the wire.
    Millis delay{};
    /// For a tool whose request found the link down.
    LinkProblem problem;
    /// Disturbances that a CAN adapter has reported since the last reply, and carried on after.
    int busWarnings = 0;

    /// Whether the controller itself spoke.
    bool isAnswer() const { return status == Status::Ok || status == Status::Exception; }
    /// It has no such function or address, as opposed to being busy or broken.
    bool isRefusal() const { return status == Status::Exception && exceptionCode <= 3; }
};

/// A CAN frame, or Modbus bytes as they were sent or came in together.
struct WireFrame
{
    Utc time = 0;
    bool isSent = false;
    QByteArray bytes;
    /// With the flags that SocketCAN gives it.
    std::optional<quint32> canId;

    static constexpr quint32 extendedFlag = 0x80000000;
    static constexpr quint32 remoteFlag = 0x40000000;
    static constexpr quint32 errorFlag = 0x20000000;

    bool operator==(const WireFrame &) const = default;
};
