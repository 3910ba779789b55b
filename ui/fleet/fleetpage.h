#pragma once

#include "ui/fleet/tilegrid.h"

#include <QWidget>

class FleetTile;
class SiteDocument;

/// The site's totals and a tile for each genset, with the alarm list where there is room for it.
class FleetPage : public QWidget
{
    Q_OBJECT

public:
    /// A wall never scrolls. Its tiles grow to fill the screen or shrink to fit it, and if there
    /// are still too many, the abnormal ones come first.
    FleetPage(SiteDocument &document, bool isWall);

signals:
    void pageWanted(const QString &key);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void explainEmptiness();
    TileGrid gridFor(const QSize &room) const;
    /// Returns whether the order changed.
    bool rankTiles();
    void placeTiles();

    SiteDocument &m_document;
    bool m_isWall;
    QWidget *m_totals = nullptr;
    class QScrollArea *m_scroller = nullptr;
    QWidget *m_alarms = nullptr;
    /// In the last place of a wall that cannot show them all.
    class QLabel *m_rest = nullptr;
    TileGrid m_grid;
    /// The numbers of the gensets that have a place, in the order of the places.
    QList<int> m_order;
    /// By genset. Null until it is first needed.
    QList<FleetTile *> m_tiles;
};
