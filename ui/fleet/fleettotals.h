#pragma once

#include "desk/desk.h"
#include "ui/style/icons.h"
#include "ui/style/mark.h"

#include <QWidget>

class Canvas;

/// Above the tiles: who feeds the loads, where the gensets stand, and what they give.
class FleetTotals : public QWidget
{
    Q_OBJECT

public:
    FleetTotals(const Desk &desk, double zoom, QWidget *parent);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    struct Cell
    {
        Icon icon = Icon::Power;
        QString figure;
        QString caption;
        /// It counts something that is wrong.
        std::optional<Mark> mark;
        /// Neither nothing nor unknown.
        bool isLit = false;
        /// In those of a count.
        double width = 1;

        bool operator==(const Cell &) const = default;
    };
    using Card = QList<Cell>;

    static Card loadsOf(const Desk &desk);
    static Card standingsOf(const Desk &desk);
    static Card outputOf(const Desk &desk);
    void refresh();
    QList<QList<QRectF>> places() const;
    static void paintCell(Canvas &canvas, const QRectF &rect, const Cell &cell);

    const Desk &m_desk;
    double m_zoom;
    QList<Card> m_cards;
};
