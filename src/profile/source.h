#pragma once

#include <QString>

#include <optional>

enum class Area { Coil, Register, CanFrame, DiscreteInput, InputRegister };
constexpr int areaCount = 5;

/// Whether each of its addresses is one bit.
constexpr bool holdsBits(Area area)
{
    return area == Area::Coil || area == Area::DiscreteInput;
}

/// What one request reads: a run of bits or registers, or one CAN frame (`start` is its code).
struct Block
{
    static constexpr int canFrameWords = 4;

    Area area = Area::Coil;
    int start = 0;
    int count = 1;

    int end() const { return start + count; }
    /// A reply is a list of words: one per bit or register, or a frame's little-endian four.
    int wordCount() const { return area == Area::CanFrame ? canFrameWords : count; }
    /// The data bytes of the reply, which is all that tells two Modbus RTU replies apart.
    int byteCount() const { return holdsBits(area) ? (count + 7) / 8 : 2 * wordCount(); }
    bool covers(const Block &other) const
    {
        return area == other.area && start <= other.start && other.end() <= end();
    }
    bool operator==(const Block &) const = default;
};

/// Where a point lives: `coil:8`, `di:8`, `hr:24`, `ir:24`, `hr:0:b9` (bit of the register),
/// `can:08:2` (first byte) or `can:1C:b17` (bit of the 64).
struct Source
{
    Area area = Area::Coil;
    int address = 0;
    int bit = 0;
    bool isBitOfWord = false;

    static std::optional<Source> parse(const QString &text);
    QString toString() const;

    bool isBit() const { return holdsBits(area) || isBitOfWord; }
    /// The position of the first word in the reply to a block that covers this source.
    int wordIn(const Block &block) const;
    int bitInWord() const { return bit % 16; }
    /// For a bit of a word: the one so many bits on, which may lie in a later register.
    Source bitAfter(int bits) const;

    bool operator==(const Source &) const = default;
};
