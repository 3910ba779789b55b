#include "ui/fleet/tilegrid.h"

#include <cmath>

namespace {

int tileGapOf(TileSize size)
{
    return scaled(size == TileSize::Full ? 8 : size == TileSize::Compact ? 5 : 3);
}

int tilesAlong(int length, double tile, int gap)
{
    return std::max(1, int((length + gap) / (tile + gap)));
}

} // namespace

QRect TileGrid::place(int index) const
{
    // All alike to the pixel, or their names would be shortened differently.
    const int step = (width + gap) / columns;
    return {index % columns * step, index / columns * pitch, step - gap, pitch - gap};
}

QSizeF TileGrid::designOf(TileSize size)
{
    if (size == TileSize::Full)
        return {232, 104};
    return size == TileSize::Compact ? QSizeF(176, 70) : QSizeF(128, 38);
}

std::optional<TileGrid> TileGrid::fitting(TileSize size, int count, const QSize &room, double least,
                                          double most)
{
    const QSizeF design = designOf(size);
    const int gap = tileGapOf(size);
    std::optional<TileGrid> best;
    double bestZoom = least;
    const int mostColumns =
        std::min(count + 3, tilesAlong(room.width(), least * design.width(), gap));
    for (int columns = 1; columns <= mostColumns; ++columns) {
        const int rows = std::max(1, (count + columns - 1) / columns);
        const int height = (room.height() + gap) / rows - gap;
        const int width = (room.width() + gap) / columns - gap;
        const double zoom = std::min({width / design.width(), height / design.height(), most});
        if (zoom < bestZoom)
            continue;
        bestZoom = zoom;
        // Somewhat taller than drawn, rather than leave a strip of the page empty.
        const double tallest = design.height() * (zoom < most ? 1.4 * zoom : zoom);
        best = {size, columns, rows, room.width(), std::min(height, int(std::ceil(tallest))) + gap,
                gap};
    }
    return best;
}

TileGrid TileGrid::scrolling(int count, int width, double zoom)
{
    const QSizeF tile = designOf(TileSize::Full) * zoom;
    const int gap = tileGapOf(TileSize::Full);
    const int columns = tilesAlong(width, tile.width(), gap);
    return {TileSize::Full,           columns, (count + columns - 1) / columns, width,
            int(tile.height()) + gap, gap};
}

TileGrid TileGrid::filling(const QSize &room, double zoom)
{
    const QSizeF tile = designOf(TileSize::Mini) * zoom;
    const int gap = tileGapOf(TileSize::Mini);
    const int rows = tilesAlong(room.height(), tile.height(), gap);
    return {TileSize::Mini,
            tilesAlong(room.width(), tile.width(), gap),
            rows,
            room.width(),
            (room.height() + gap) / rows,
            gap};
}
