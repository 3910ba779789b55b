#pragma once

#include <QList>

struct Request
{
    enum class Kind { ReadCoils, ReadRegisters, WriteCoil, CanRead, CanCommand };

    Kind kind = Kind::ReadCoils;

    int address = 1;
    int start = 0;
    int count = 1;
    quint16 coilValue = 0;

    quint32 canRequestId = 0;
    quint32 canReplyId = 0;

    bool isCommand() const { return kind == Kind::WriteCoil || kind == Kind::CanCommand; }
    /// The data bytes in the reply to a Modbus read.
    int byteCount() const { return kind == Kind::ReadCoils ? (count + 7) / 8 : 2 * count; }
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
    int exceptionCode = 0;

    /// Whether the controller itself spoke.
    bool isAnswer() const { return status == Status::Ok || status == Status::Exception; }
};
