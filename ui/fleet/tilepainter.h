#pragma once

#include "ui/fleet/tilefacts.h"
#include "ui/style/icons.h"

/// Draws a tile in any of its sizes.
class TilePainter
{
public:
    TilePainter(Canvas &canvas, TileSize size, const TileFacts &facts);

    void paint(const QString &name, const ShortNames &names);
    /// What has to be painted again when only the readings have changed.
    static QList<QRectF> changes(TileSize size, const QSizeF &room,
                                 const TileFacts::Readings &before, const TileFacts::Readings &now);

private:
    /// The lines of a tile. Those that its size has no room for are empty.
    struct Lines
    {
        Lines(TileSize size, const QSizeF &room);

        QRectF name;
        QRectF loadBar;
        QRectF headline;
        /// With the one-line symbol.
        QRectF stores;
        QRectF note;
    };

    /// Returns the ink for the name.
    QColor paintGround();
    void paintMini(const QColor &ink);
    void paintHeadline();
    void paintFlow(const QRectF &rect);
    void paintLoadBar();
    void paintStores();
    void paintNote();

    Canvas &m_canvas;
    const Theme &m_theme;
    const TileSize m_size;
    const TileFacts::Summary &m_summary;
    const TileFacts::Readings &m_readings;
    const Lines m_lines;
};

Icon iconOf(Standing standing);
