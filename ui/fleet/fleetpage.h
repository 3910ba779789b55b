#pragma once

#include "station.h"

#include <QWidget>

/// The site's totals and a tile for each genset, with the alarm list where there is room for it.
class FleetPage : public QWidget
{
    Q_OBJECT

public:
    /// On a wall the tiles grow to fill the screen.
    FleetPage(Station &station, bool isWall);

signals:
    void pageWanted(const QString &key);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void placeTiles();

    Station &m_station;
    bool m_isWall;
    QWidget *m_totals;
    class QScrollArea *m_scroller;
    QWidget *m_alarms;
    /// Null until it is first scrolled to.
    QList<QWidget *> m_tiles;
    QList<QRect> m_places;
};
