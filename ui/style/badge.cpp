#include "badge.h"

#include "theme.h"

#include <QCoreApplication>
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

void drawShape(QPainter &painter, const QRectF &rect, AlarmClass alarmClass)
{
    const QPointF middle = rect.center();
    const QPointF top(middle.x(), rect.top());
    if (alarmClass == AlarmClass::Fault)
        painter.drawEllipse(rect);
    else if (alarmClass == AlarmClass::Warning)
        painter.drawPolygon(QPolygonF({top, rect.bottomRight(), rect.bottomLeft()}));
    else if (alarmClass == AlarmClass::Trip)
        painter.drawPolygon(QPolygonF({top,
                                       {rect.right(), middle.y()},
                                       {middle.x(), rect.bottom()},
                                       {rect.left(), middle.y()}}));
    else
        painter.drawRect(rect);
}

} // namespace

void drawBadge(QPainter &painter, const QRectF &rect, AlarmClass alarmClass, AlarmState state)
{
    const Theme &theme = Theme::current();
    QColor fill = state == AlarmState::Shelved ? theme.line : colourOf(alarmClass);
    if (state == AlarmState::Unacknowledged && painter.device()->devType() == QInternal::Widget) {
        Flasher &flasher = Flasher::instance();
        const QRectF spot = painter.worldTransform().mapRect(rect.adjusted(-2, -2, 2, 2));
        flasher.repaintLater(static_cast<QWidget *>(painter.device()), spot.toAlignedRect());
        // Dim and not empty, which would pass for cleared.
        fill.setAlphaF(flasher.isLit() ? 1 : 0.25F);
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme.text, rect.width() / 13));
    painter.setBrush(fill);
    drawShape(painter, rect, alarmClass);
    if (state == AlarmState::Cleared) {
        QRectF hole({}, rect.size() * 0.56);
        const double drop = alarmClass == AlarmClass::Warning ? rect.height() * 0.085 : 0;
        hole.moveCenter(rect.center() + QPointF(0, drop));
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.card);
        drawShape(painter, hole, alarmClass);
    }
    painter.restore();
}

QIcon badgeIcon(AlarmClass alarmClass)
{
    QPixmap picture(48, 48);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    drawBadge(painter, {6, 6, 36, 36}, alarmClass);
    painter.end();
    return picture;
}
