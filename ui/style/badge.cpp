#include "ui/style/badge.h"

#include <QCoreApplication>
#include <QPainterPath>
#include <QPixmapCache>
#include <QPointer>
#include <QTimer>
#include <QWidget>

namespace {

// One timer for every badge, so that they flash together. It stops when none is drawn.
class Flasher : public QTimer
{
public:
    static Flasher &instance()
    {
        static QPointer<Flasher> flasher;
        if (!flasher)
            flasher = new Flasher;
        return *flasher;
    }

    bool isLit() const { return m_isLit; }

    void repaintLater(QWidget *widget, const QRect &spot)
    {
        m_spots.emplaceBack(widget, spot);
        if (!isActive())
            start(500ms);
    }

private:
    Flasher()
        : QTimer(QCoreApplication::instance())
    {
        setTimerType(Qt::PreciseTimer);
        connect(this, &QTimer::timeout, this, [this] {
            m_isLit = !m_isLit || m_spots.isEmpty();
            if (m_spots.isEmpty())
                stop();
            for (const auto &[widget, spot] : std::exchange(m_spots, {})) {
                if (widget)
                    widget->update(spot);
            }
        });
    }

    bool m_isLit = true;
    QList<std::pair<QPointer<QWidget>, QRect>> m_spots;
};

// In a square of side 1. The pointed shapes stand out of it a little, to look as large as the rest.
QPainterPath shapeOf(Mark mark)
{
    QPainterPath path;
    switch (mark) {
    case Mark::Critical:
        path.addRoundedRect(QRectF(0.04, 0.04, 0.92, 0.92), 0.1, 0.1);
        break;
    case Mark::High:
        path.addPolygon(QPolygonF({{0.5, -0.05}, {1.05, 0.5}, {0.5, 1.05}, {-0.05, 0.5}}));
        break;
    case Mark::Warning:
        path.addPolygon(QPolygonF({{0.5, 0}, {1.04, 0.95}, {-0.04, 0.95}}));
        break;
    case Mark::Blind:
        path.addEllipse(QRectF(0, 0, 1, 1));
        break;
    }
    path.closeSubpath();
    return path;
}

void drawSign(QPainter &painter, Mark mark, const QColor &colour)
{
    painter.setPen(QPen(colour, 0.125, Qt::SolidLine, Qt::RoundCap));
    painter.setBrush(Qt::NoBrush);
    const bool isLow = mark == Mark::Warning;
    if (mark == Mark::Blind) {
        QPainterPath hook({0.35, 0.37});
        hook.cubicTo(0.36, 0.17, 0.68, 0.2, 0.65, 0.39);
        hook.cubicTo(0.63, 0.48, 0.5, 0.48, 0.5, 0.57);
        painter.drawPath(hook);
    } else {
        painter.drawLine(QLineF(0.5, isLow ? 0.36 : 0.26, 0.5, isLow ? 0.61 : 0.55));
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawEllipse(QPointF(0.5, isLow ? 0.8 : 0.76), 0.075, 0.075);
}

void enterBadge(QPainter &painter, const QRectF &rect)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(rect.topLeft());
    painter.scale(rect.width(), rect.height());
}

void drawBadgeShape(QPainter &painter, const QRectF &rect, Mark mark, AlarmState state, bool isDim)
{
    const bool isShelved = state == AlarmState::Shelved;
    const QColor colour = isShelved ? QColor(0x7C8793) : colourOf(mark);
    const QColor sign = isShelved ? Qt::white : inkOn(mark);
    // A dark rim for the light colours and a light one for the dark, to show on any ground.
    const QColor rim = sign == Qt::black ? colour.darker(160) : colour.lighter(145);
    enterBadge(painter, rect);
    QPainterPath shape = shapeOf(mark);
    if (state == AlarmState::Cleared) {
        const double middle = mark == Mark::Warning ? 0.63 : 0.5;
        shape.addPath(QTransform::fromTranslate(0.5, middle)
                          .scale(0.6, 0.6)
                          .translate(-0.5, -middle)
                          .map(shape));
    }
    // Dim and not empty, which would pass for cleared.
    painter.setOpacity(isDim ? 0.42 : 1);
    painter.setPen(QPen(rim, 0.055, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(colour);
    painter.drawPath(shape);
    if (state != AlarmState::Cleared)
        drawSign(painter, mark, sign);
    painter.restore();
}

} // namespace

// On the screen from a kept picture, since a flood has hundreds of them flashing.
void drawBadge(QPainter &painter, const QRectF &rect, Mark mark, AlarmState state)
{
    if (painter.device()->devType() != QInternal::Widget) {
        drawBadgeShape(painter, rect, mark, state, false);
        return;
    }
    const QRectF place = painter.worldTransform().mapRect(rect);
    const int side = qRound(place.width());
    // The pointed shapes stand out.
    const int margin = 2 + side / 10;
    const QRect spot = QRect(place.topLeft().toPoint(), QSize(side, side))
                           .adjusted(-margin, -margin, margin, margin);
    bool isDim = false;
    if (state == AlarmState::Unacknowledged) {
        Flasher::instance().repaintLater(static_cast<QWidget *>(painter.device()), spot);
        isDim = !Flasher::instance().isLit();
    }
    const double ratio = painter.device()->devicePixelRatio();
    const QString key = QLatin1String("badge") + QChar('0' + int(mark)) + QChar('0' + int(state))
                        + QChar('0' + int(isDim)) + QChar(side) + QChar(qRound(100 * ratio));
    QPixmap picture;
    if (!QPixmapCache::find(key, &picture)) {
        picture = QPixmap(spot.size() * ratio);
        picture.setDevicePixelRatio(ratio);
        picture.fill(Qt::transparent);
        QPainter into(&picture);
        drawBadgeShape(into, QRectF(margin, margin, side, side), mark, state, isDim);
        into.end();
        QPixmapCache::insert(key, picture);
    }
    const QTransform design = painter.worldTransform();
    painter.setWorldTransform({});
    painter.drawPixmap(spot.topLeft(), picture);
    painter.setWorldTransform(design);
}

void drawEmptyBadge(QPainter &painter, const QRectF &rect, Mark mark, const QColor &colour)
{
    enterBadge(painter, rect);
    painter.fillPath(shapeOf(mark), colour);
    painter.restore();
}

QIcon badgeIcon(Mark mark)
{
    QPixmap picture(48, 48);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    drawBadge(painter, {6, 6, 36, 36}, mark);
    painter.end();
    return picture;
}
