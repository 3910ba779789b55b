#pragma once

#include <QString>

#include <optional>

enum class Area { Coil, Register, CanFrame };

/// What one request reads: a run of coils or registers, or one CAN frame (`start` is its code).
struct Block
{
    static constexpr int canFrameWords = 4;

    Area area = Area::Coil;
    int start = 0;
    int count = 1;

    int end() const { return start + count; }
    /// A reply is a list of words: one per coil or register, or a frame's little-endian four.
    int wordCount() const { return area == Area::CanFrame ? canFrameWords : count; }
    /// The data bytes of the reply, which is all that tells two Modbus RTU replies apart.
    int byteCount() const { return area == Area::Coil ? (count + 7) / 8 : 2 * wordCount(); }
    bool covers(const Block &other) const
    {
        return area == other.area && start <= other.start && other.end() <= end();
    }
    bool operator==(const Block &) const = default;
};

/// Where a point lives: `coil:8`, `hr:24`, `can:08:2` (first byte) or `can:1C:b17` (bit of the 64).
struct Source
{
    Area area = Area::Coil;
    int address = 0;
    int frameBit = 0;
    bool isFrameBit = false;

    static std::optional<Source> parse(const QString &text);
    QString toString() const;

    bool isBit() const { return area == Area::Coil || isFrameBit; }
    /// The position of the first word in the reply to a block that covers this source.
    int wordIn(const Block &block) const;
    int bitInWord() const { return frameBit % 16; }
};
