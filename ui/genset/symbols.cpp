#include "ui/genset/symbols.h"

#include <QPainterPath>

namespace {

// In a square of side 24.
QPainterPath outlineOf(Symbol symbol)
{
    QPainterPath path;
    const auto stroke = [&](const QList<QPointF> &points) { path.addPolygon(points); };
    switch (symbol) {
    case Symbol::Generator:
        path.arcMoveTo(6, 1, 12.5, 14, 48);
        path.arcTo(6, 1, 12.5, 14, 48, 265);
        path.lineTo(17, 8.5);
        path.lineTo(12.5, 8.5);
        path.moveTo(6.5, 21);
        path.cubicTo(10.5, 15.5, 13.5, 25, 17.5, 19.5);
        break;
    case Symbol::Pylon:
        stroke({{6.5, 22}, {10.5, 5}, {12, 1.5}, {13.5, 5}, {17.5, 22}});
        stroke({{5.5, 8.5}, {5.5, 6.5}, {18.5, 6.5}, {18.5, 8.5}});
        stroke({{3, 13.5}, {3, 11.5}, {21, 11.5}, {21, 13.5}});
        stroke({{6.5, 22}, {15.8, 15}});
        stroke({{17.5, 22}, {8.2, 15}});
        break;
    case Symbol::Thermometer:
        path.moveTo(12.5, 14);
        path.arcTo(7.5, 2, 5, 5, 0, 180);
        path.arcTo(5.5, 13, 9, 9, 124, 292);
        stroke({{16.5, 5}, {20, 5}});
        stroke({{16.5, 10}, {20, 10}});
        break;
    case Symbol::OilDrop:
        path.moveTo(12, 2);
        path.arcTo(5, 8, 14, 14, 150, 240);
        path.closeSubpath();
        break;
    case Symbol::FuelPump:
        stroke({{4.5, 21.5}, {4.5, 3}, {14, 3}, {14, 21.5}});
        stroke({{2.5, 21.5}, {16, 21.5}});
        stroke({{4.5, 10}, {14, 10}});
        stroke({{14, 13}, {17.5, 13}, {17.5, 18}, {21.5, 18}, {21.5, 8}, {18.5, 5}});
        break;
    case Symbol::Battery:
        path.addRoundedRect(QRectF(2, 7, 20, 13), 1.5, 1.5);
        stroke({{5.5, 4.5}, {8.5, 4.5}});
        stroke({{15.5, 4.5}, {18.5, 4.5}});
        stroke({{5.5, 13.5}, {9, 13.5}});
        stroke({{14.5, 13.5}, {18.5, 13.5}});
        stroke({{16.5, 11.5}, {16.5, 15.5}});
        break;
    case Symbol::Sensor:
        path.addEllipse(QPointF(12, 12), 9, 9);
        stroke({{11, 13}, {16, 8}});
        break;
    case Symbol::Start:
        stroke({{6, 4}, {20, 12}, {6, 20}, {6, 4}});
        break;
    case Symbol::Stop:
        path.addRect(5, 5, 14, 14);
        break;
    case Symbol::Tick:
        stroke({{4, 13}, {9.5, 18.5}, {20, 6}});
        break;
    }
    return path;
}

} // namespace

void drawSymbol(QPainter &painter, const QRectF &rect, Symbol symbol, const QColor &colour)
{
    constexpr double side = 24;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(rect.topLeft());
    painter.scale(rect.width() / side, rect.height() / side);
    painter.setPen(QPen(colour,
                        symbol == Symbol::Tick ? 3.5
                        : rect.width() > 20    ? 1.6
                                               : 2,
                        Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(symbol == Symbol::Start || symbol == Symbol::Stop ? QBrush(colour)
                                                                       : Qt::NoBrush);
    painter.drawPath(outlineOf(symbol));
    painter.restore();
}

QIcon symbolIcon(Symbol symbol, const QColor &colour, const QColor &disabled)
{
    QIcon icon;
    for (const QIcon::Mode mode : {QIcon::Normal, QIcon::Disabled}) {
        QPixmap picture(72, 72);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        drawSymbol(painter, picture.rect(), symbol, mode == QIcon::Normal ? colour : disabled);
        painter.end();
        icon.addPixmap(picture, mode);
    }
    return icon;
}
