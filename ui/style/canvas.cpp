#include "ui/style/canvas.h"

#include "genset/snapshot.h"
#include "genset/units.h"
#include "support/timetext.h"
#include "support/tr.h"
#include "ui/style/shapedtext.h"

#include <QLoggingCategory>
#include <QWidget>

namespace {

Q_LOGGING_CATEGORY(paintedText, "gensetdesk.text", QtWarningMsg)

constexpr double platePadding = 3;

double arrowSizeFor(double pixels)
{
    return std::min(0.6 * pixels, 11.0);
}

double staleSizeFor(double pixels)
{
    return std::max(TypeSize::caption, 0.6 * pixels);
}

} // namespace

Figure Figure::of(const Genset &genset, const QString &pointId, bool withUnit)
{
    const int index = genset.profile().indexOf(pointId);
    if (index < 0)
        return {};
    const Point &point = genset.profile().points[index];
    const Value value = genset.value(index);
    QString text = valueText(point, value);
    if (withUnit && value.hasNumber() && !point.unit.isEmpty())
        text += ' ' + ShownUnit::of(point.unit).symbol;
    if (value.quality == Quality::Stale)
        text += " (" + ageText(genset.clock().now() - value.readAt.value_or(0ms)) + ')';
    return {text, value.quality, ValueMark::of(genset, index)};
}

Canvas::Canvas(QWidget *widget, const QPaintEvent *event, double zoom)
    : QPainter(widget)
    , width(widget->width() / zoom)
    , height(widget->height() / zoom)
    , m_exposed(event->region())
{
    setRenderHint(QPainter::Antialiasing);
    scale(zoom, zoom);
}

void Canvas::card()
{
    box({0, 0, width, height}, theme.card, theme.line);
}

void Canvas::box(const QRectF &rect, const QColor &fill, const QColor &outline, double radius)
{
    setPen(outline.isValid() ? QPen(outline, 0) : Qt::NoPen);
    setBrush(fill);
    const double half = outline.isValid() ? 0.5 / worldTransform().m11() : 0;
    drawRoundedRect(rect.adjusted(half, half, -half, -half), radius, radius);
}

QRectF Canvas::chip(const QRectF &rect, const QString &text, double pixels, const QColor &fill,
                    const QColor &ink, Qt::Alignment alignment)
{
    const double padding = pixels / 2;
    QRectF place = rect;
    place.setWidth(std::min(rect.width(), widthOf(text, pixels, true) + 2 * padding + 1));
    if (alignment.testFlag(Qt::AlignRight))
        place.moveRight(rect.right());
    box(place, fill, {}, 3);
    write(place.adjusted(padding, 0, -padding, 0), text, pixels, ink, Qt::AlignHCenter, true);
    return place;
}

// At its true size, since scaled glyphs are blurred and unevenly spaced.
QFont Canvas::fontOf(double pixels, bool bold) const
{
    QFont face = font();
    face.setBold(bold);
    face.setPixelSize(std::max(1, qRound(pixels * worldTransform().m11())));
    return face;
}

double Canvas::widthOf(const QString &text, double pixels, bool bold) const
{
    return ShapedText::of(text, fontOf(pixels, bold)).width() / worldTransform().m11();
}

double Canvas::widthOf(const Figure &figure, double pixels, bool bold) const
{
    if (figure.quality == Quality::Stale)
        return widthOf(figure.text, staleSizeFor(pixels)) + 2 * platePadding + 1;
    if (figure.mark)
        return widthOf(figure.text, pixels, true) + arrowSizeFor(pixels) + 3 * platePadding + 1;
    return widthOf(figure.text, pixels, bold) + 1;
}

QString Canvas::fitted(const ShortNames &names, const QString &name, double room, double pixels,
                       bool bold) const
{
    return names.fitted(name, fontOf(pixels, bold), room * worldTransform().m11());
}

QString Canvas::elided(const QString &text, double room, double pixels, bool bold) const
{
    if (widthOf(text, pixels, bold) <= room)
        return text;
    return QFontMetricsF(fontOf(pixels, bold))
        .elidedText(text, Qt::ElideRight, room * worldTransform().m11());
}

void Canvas::write(const QRectF &rect, const QString &text, double pixels, const QColor &colour,
                   Qt::Alignment alignment, bool bold)
{
    // A flashing badge has only itself repainted.
    const QTransform design = worldTransform();
    const QRectF box = design.mapRect(rect);
    if (!m_exposed.intersects(box.toAlignedRect()))
        return;
    const double zoom = design.m11();
    QFont face = fontOf(pixels, bold);
    const double smallest = zoom * std::max(10.0, 0.7 * pixels);
    double needed = ShapedText::of(text, face).width();
    while (face.pixelSize() > smallest && needed > box.width()) {
        face.setPixelSize(face.pixelSize() - 1);
        needed = ShapedText::of(text, face).width();
    }
    const bool isCut = needed > box.width() + 1;
    qCDebug(paintedText).noquote() << (isCut ? "cut:" : "whole:") << text;
    setWorldTransform({});
    setPen(colour);
    ShapedText::of(isCut ? QFontMetricsF(face).elidedText(text, Qt::ElideRight, box.width()) : text,
                   face)
        .draw(*this, box, alignment);
    setWorldTransform(design);
}

void Canvas::caption(const QRectF &rect, const QString &text, Qt::Alignment alignment)
{
    write(rect, text, TypeSize::body, theme.muted, alignment);
}

void Canvas::figure(const QRectF &rect, const Figure &figure, double pixels,
                    Qt::Alignment alignment, bool bold)
{
    if (!figure.mark && figure.quality != Quality::Stale) {
        write(rect, figure.text, pixels, figure.quality == Quality::Good ? theme.text : theme.muted,
              alignment, bold);
        return;
    }
    QRectF plate(0, 0, std::min(rect.width(), widthOf(figure, pixels, bold)),
                 std::min(rect.height() - 1, 1.25 * pixels + 2));
    plate.moveCenter(rect.center());
    if (alignment.testFlag(Qt::AlignRight))
        plate.moveRight(rect.right());
    else if (!alignment.testFlag(Qt::AlignHCenter))
        plate.moveLeft(rect.left());
    constexpr double padding = platePadding;
    if (figure.quality == Quality::Stale) {
        write(plate.adjusted(padding, 0, -padding, 0), figure.text, staleSizeFor(pixels),
              theme.muted, Qt::AlignHCenter);
        setPen(QPen(theme.muted, 0, Qt::DashLine));
        setBrush(Qt::NoBrush);
        drawRect(plate);
        return;
    }
    const double arrow = arrowSizeFor(pixels);
    const Mark mark = markOf(figure.mark->priority);
    box(plate, colourOf(mark), {}, 3);
    const QPointF middle(plate.left() + padding + arrow / 2, plate.center().y());
    const double rise = (figure.mark->side == ValueCondition::High ? -0.45 : 0.45) * arrow;
    setBrush(inkOn(mark));
    drawPolygon(QPolygonF({middle + QPointF(0, rise), middle + QPointF(arrow / 2, -rise),
                           middle + QPointF(-arrow / 2, -rise)}));
    write(plate.adjusted(arrow + 2 * padding, 0, -padding, 0), figure.text, pixels, inkOn(mark),
          Qt::AlignRight, true);
}

bool isWorse(const Alarm &one, const Alarm &other)
{
    const auto rank = [](const Alarm &alarm) {
        return std::tuple(!alarm.life.isActive, alarm.priority, !alarm.life.needsAcknowledging,
                          alarm.alarmClass, !alarm.isFirstOut, -alarm.firstRaised);
    };
    return rank(one) < rank(other);
}

const Alarm *worstAlarm(const AlarmList &book, const QString &gensetId)
{
    const Alarm *worst = nullptr;
    for (const Alarm &alarm : book.alarmsOf(gensetId)) {
        if (!alarm.life.shelvedUntil && (!worst || isWorse(alarm, *worst)))
            worst = book.find(alarm.key);
    }
    return worst;
}

QString alarmText(const AlarmList &book, const Alarm &alarm)
{
    const QString text = alarmCaption(alarm.alarmClass, alarm.key.id, book.textOf(alarm.key).label);
    if (!book.isVerified(alarm.key))
        return Tr::tr("%1 (unverified)").arg(text);
    return alarm.life.isActive ? text : Tr::tr("%1 (cleared)").arg(text);
}
