#pragma once

#include "desk/desk.h"
#include "genset/readiness.h"
#include "ui/style/canvas.h"

/// How much a tile has room for, most first.
enum class TileSize { Full, Compact, Mini };

/// Everything that a tile shows. It differs whenever the tile's picture would.
struct TileFacts
{
    /// The small one-line diagram.
    struct Flow
    {
        Supply supply = Supply::Unknown;
        std::optional<Mains> mains;
        bool isGeneratorLive = false;

        bool operator==(const Flow &) const = default;
    };

    /// The last line: the worst alarm, or else whatever is worth a word.
    struct Note
    {
        QString text;
        /// After the text, and never cut.
        QString suffix;
        std::optional<Mark> badge;
        AlarmState state = AlarmState::Acknowledged;
        /// A value out of its band, which the text names.
        Figure figure;

        bool operator==(const Note &) const = default;
    };

    /// What seldom changes.
    struct Summary
    {
        Standing standing = Standing::Unknown;
        /// The worst that is wrong now.
        std::optional<Mark> mark;
        QString headline;
        std::optional<Mark> headlineMark;
        /// The mode unless it is Auto, "Not ready", or when an offline genset last answered.
        QString aside;
        bool isTagged = false;
        /// Empty for a model that cannot tell.
        std::optional<Flow> flow;
        Note note;

        bool operator==(const Summary &) const = default;
    };

    struct Readings
    {
        /// The power, or the speed of a bare engine. Empty while it is rightly nothing.
        Figure output;
        std::optional<int> loadPercent;
        Figure fuel;
        Figure battery;

        bool operator==(const Readings &) const = default;
    };

    Summary summary;
    Readings readings;

    static TileFacts of(const Desk &desk, const Genset &genset, TileSize size);
    /// For a screen reader and the tooltip.
    QString description() const;
};
