#pragma once

#include "ui/fleet/tilefacts.h"

/// Where the tiles go, and how much each can show.
struct TileGrid
{
    TileSize size = TileSize::Full;
    int columns = 1;
    int rows = 0;
    int width = 0;
    /// From the top of one row to the top of the next.
    int pitch = 0;
    int gap = 0;

    int capacity() const { return columns * rows; }
    int height() const { return std::max(0, rows * pitch - gap); }
    QRect place(int index) const;

    /// What a tile is drawn for. It grows from there.
    static QSizeF designOf(TileSize size);
    /// The largest tiles of that size that all fit, unless they would be smaller than `least` times
    /// their design. They are no taller than `most` times.
    static std::optional<TileGrid> fitting(TileSize size, int count, const QSize &room,
                                           double least, double most);
    /// Tiles at that zoom in as many columns as fit, with rows for all.
    static TileGrid scrolling(int count, int width, double zoom);
    /// As many of the smallest tiles as fit at that zoom.
    static TileGrid filling(const QSize &room, double zoom);
};
