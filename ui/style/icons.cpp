#include "ui/style/icons.h"

#include <QPainter>
#include <QPainterPath>
#include <QPixmapCache>

namespace {

// Draws on a grid of 24 by 24.
class Sketch : public QPainterPath
{
public:
    Sketch &line(const QList<QPointF> &points)
    {
        addPolygon(QPolygonF(points));
        return *this;
    }

    Sketch &loop(const QList<QPointF> &points)
    {
        line(points).closeSubpath();
        return *this;
    }

    Sketch &box(double left, double top, double width, double height)
    {
        addRoundedRect(QRectF(left, top, width, height), 1.5, 1.5);
        return *this;
    }

    Sketch &circle(const QPointF &centre, double radius)
    {
        addEllipse(centre, radius, radius);
        return *this;
    }

    /// In degrees, anticlockwise from three o'clock.
    Sketch &arc(const QPointF &centre, double radius, double from, double sweep)
    {
        const QRectF bounds(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
        arcMoveTo(bounds, from);
        arcTo(bounds, from, sweep);
        return *this;
    }

    Sketch &curve(const QPointF &from, const QPointF &first, const QPointF &second,
                  const QPointF &to)
    {
        moveTo(from);
        cubicTo(first, second, to);
        return *this;
    }
};

QPainterPath sketchOf(Icon icon)
{
    constexpr QPointF middle(12, 12);
    Sketch sketch;
    switch (icon) {
    case Icon::Fleet:
        return sketch.box(3, 3, 7, 7).box(14, 3, 7, 7).box(3, 14, 7, 7).box(14, 14, 7, 7);
    case Icon::Alarms:
        return sketch.arc({12, 9.5}, 6, 0, 180)
            .line({{6, 9.5}, {6, 14}, {3.5, 17.5}, {20.5, 17.5}, {18, 14}, {18, 9.5}})
            .line({{10, 21}, {14, 21}});
    case Icon::Trends:
        return sketch.line({{3, 3}, {3, 21}, {21, 21}}).line({{7, 16}, {11, 9}, {15, 13}, {21, 5}});
    case Icon::Events:
        for (const double y : {5.0, 12.0, 19.0})
            sketch.circle({4.5, y}, 1).line({{9.5, y}, {21, y}});
        return sketch;
    case Icon::Runs:
        return sketch.loop({{5, 2.5}, {14, 2.5}, {19.5, 8}, {19.5, 21.5}, {5, 21.5}})
            .line({{9, 17.5}, {9, 14.5}})
            .line({{12.3, 17.5}, {12.3, 10}})
            .line({{15.6, 17.5}, {15.6, 12.5}});
    case Icon::Links:
        return sketch.box(8.5, 2.5, 7, 5.5)
            .box(2.5, 16, 7, 5.5)
            .box(14.5, 16, 7, 5.5)
            .line({{12, 8}, {12, 12}})
            .line({{6, 16}, {6, 12}, {18, 12}, {18, 16}});
    case Icon::Commissioning:
        return sketch.box(5, 2.5, 14, 19)
            .line({{9, 7}, {15, 7}})
            .circle({12, 14.5}, 3.3)
            .line({{12, 14.5}, {14, 12.5}});
    case Icon::Search:
        return sketch.circle({10.5, 10.5}, 6.5).line({{15.5, 15.5}, {20.5, 20.5}});
    case Icon::Silence:
        return sketch.loop({{2.5, 9}, {6.5, 9}, {12, 4.5}, {12, 19.5}, {6.5, 15}, {2.5, 15}})
            .line({{16, 9}, {22, 15}})
            .line({{22, 9}, {16, 15}});
    case Icon::User:
        return sketch.circle({12, 7.5}, 4).curve({4, 21}, {4, 13}, {20, 13}, {20, 21});
    case Icon::Close:
        return sketch.line({{6, 6}, {18, 18}}).line({{18, 6}, {6, 18}});
    case Icon::Mains:
        return sketch.line({{6.5, 22}, {12, 2}, {17.5, 22}})
            .line({{5, 9}, {5, 7}, {19, 7}, {19, 9}})
            .line({{3, 14.5}, {3, 12.5}, {21, 12.5}, {21, 14.5}})
            .line({{8, 18}, {16, 18}});
    case Icon::Generator:
        return sketch.circle(middle, 10)
            .arc(middle, 4.8, 50, 300)
            .line({{16.8, 12.6}, {12.6, 12.6}});
    case Icon::DeadLoad:
        return sketch
            .loop({{13.5, 2}, {5, 13.5}, {11.5, 13.5}, {10.5, 22}, {19, 10.5}, {12.5, 10.5}})
            .line({{3, 3}, {21, 21}});
    case Icon::Ready:
        return sketch.circle(middle, 9.5).line({{7.5, 12.3}, {10.7, 15.5}, {16.5, 9}});
    case Icon::NotReady:
        return sketch.circle(middle, 9.5).line({{5.5, 18.5}, {18.5, 5.5}});
    case Icon::Running:
        return sketch.circle(middle, 9.5).loop({{9.7, 8}, {16.2, 12}, {9.7, 16}});
    case Icon::Offline:
        return sketch.circle(middle, 9.5)
            .line({{8.5, 8.5}, {15.5, 15.5}})
            .line({{15.5, 8.5}, {8.5, 15.5}});
    case Icon::Unknown:
        return sketch.circle(middle, 9.5)
            .arc({12, 9.7}, 3, 170, -260)
            .line({{12, 12.7}, {12, 13.8}})
            .circle({12, 17}, 0.2);
    case Icon::Power:
        return sketch.loop(
            {{13.5, 2}, {5, 13.5}, {11.5, 13.5}, {10.5, 22}, {19, 10.5}, {12.5, 10.5}});
    case Icon::Fuel:
        return sketch.box(4, 3, 10.5, 18)
            .line({{4, 10}, {14.5, 10}})
            .line({{14.5, 14}, {17, 14}, {17, 18}, {20.5, 18}, {20.5, 9}, {18, 6}});
    case Icon::Battery:
        return sketch.box(2.5, 7.5, 19, 12.5)
            .line({{6, 4.5}, {8, 4.5}})
            .line({{16, 4.5}, {18, 4.5}})
            .line({{6, 13.7}, {9, 13.7}})
            .line({{14, 13.7}, {18, 13.7}})
            .line({{16, 11.7}, {16, 15.7}});
    case Icon::Tag:
        return sketch.loop({{3, 3}, {12, 3}, {21.5, 12.5}, {12.5, 21.5}, {3, 12}})
            .circle({8, 8}, 1);
    case Icon::Folded:
        return sketch.line({{9, 5.5}, {15.5, 12}, {9, 18.5}});
    case Icon::Unfolded:
        break;
    }
    return sketch.line({{5.5, 9}, {12, 15.5}, {18.5, 9}});
}

} // namespace

void drawIcon(QPainter &painter, const QRectF &rect, Icon icon, const QColor &colour)
{
    // Stroking curves is slow, and a fleet has a hundred of these.
    const double ratio = painter.device()->devicePixelRatio();
    const QRectF place = painter.worldTransform().mapRect(rect);
    const int side = qRound(place.width() * ratio);
    const QString key = QString("icon %1 %2 %3").arg(int(icon)).arg(side).arg(colour.rgba());
    QPixmap picture;
    if (!QPixmapCache::find(key, &picture)) {
        picture = QPixmap(side, side);
        picture.fill(Qt::transparent);
        QPainter pen(&picture);
        pen.setRenderHint(QPainter::Antialiasing);
        pen.scale(side / 24.0, side / 24.0);
        pen.strokePath(sketchOf(icon),
                       QPen(colour, 1.9, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        pen.end();
        QPixmapCache::insert(key, picture);
    }
    const QTransform design = painter.worldTransform();
    painter.setWorldTransform({});
    painter.drawPixmap(QRectF(place.topLeft().toPoint(), QSizeF(side, side) / ratio), picture,
                       picture.rect());
    painter.setWorldTransform(design);
}

QIcon iconOf(Icon icon, const QColor &colour)
{
    QIcon result;
    for (const int side : {18, 24, 36, 48, 96}) {
        QPixmap picture(side, side);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        drawIcon(painter, picture.rect(), icon, colour);
        painter.end();
        result.addPixmap(picture);
        result.addPixmap(picture, QIcon::Disabled);
    }
    return result;
}
