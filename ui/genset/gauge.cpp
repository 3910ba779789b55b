#include "gauge.h"

#include "scale.h"
#include "style/canvas.h"

Gauge::Gauge(Genset &genset, const QString &pointId)
    : LiveView(genset, {pointId})
{
    setMinimumSize(scaled(150), scaled(96));
}

void Gauge::paintEvent(QPaintEvent *event)
{
    const QString &id = m_pointIds.first();
    const Scale scale = Scale::of(m_genset, id);
    Canvas canvas(this, event);
    canvas.card();
    canvas.caption({10, 6, canvas.width - 20.0, 20}, accessibleName());

    // Drawn on a dial of radius 100, whose open bottom holds the number.
    const double zoom = std::min((canvas.width - 20) / 210.0, (canvas.height - 34) / 190.0);
    canvas.translate(canvas.width / 2.0, (canvas.height + 26) / 2.0 + 10 * zoom);
    canvas.scale(zoom, zoom);
    const auto angle = [](double share) { return 210 - 240 * share; };
    const auto at = [&](double share, double radius) {
        return QLineF::fromPolar(radius, angle(share)).p2();
    };
    const auto arc = [&](double from, double to, const QColor &colour, double thickness) {
        canvas.setPen(QPen(colour, thickness, Qt::SolidLine, Qt::FlatCap));
        canvas.drawArc(QRectF(-96, -96, 192, 192), qRound(16 * angle(from)),
                       qRound(16 * (angle(to) - angle(from))));
    };
    arc(0, 1, canvas.theme.background, 10);
    arc(scale.share(scale.normalFrom), scale.share(scale.normalTo), canvas.theme.band, 10);
    for (int tick = 0; tick <= 30; ++tick) {
        const double share = tick / 30.0;
        const bool isMajor = tick % 5 == 0;
        canvas.setPen(QPen(canvas.theme.muted, isMajor ? 1.8 : 0.8));
        canvas.drawLine(at(share, 90), at(share, isMajor ? 81 : 85));
        if (isMajor) {
            canvas.write(QRectF(-22, -9, 44, 18).translated(at(share, 64)),
                         QString::number(share * scale.maximum), 13, canvas.theme.muted,
                         Qt::AlignHCenter);
        }
    }
    if (const Value value = m_genset.value(id); value.isGood()) {
        const double share = scale.share(value.number);
        canvas.setPen(Qt::NoPen);
        canvas.setBrush(canvas.theme.accent);
        canvas.drawPolygon(QPolygonF({at(share, 100), at(share + 0.375, 4), at(share - 0.375, 4)}));
        canvas.drawEllipse(QPointF(), 7, 7);
    }
    canvas.write({-30, 14, 60, 20}, m_genset.profile().point(id)->unit, 15, canvas.theme.muted,
                 Qt::AlignHCenter);
    canvas.reading({-68, 44, 136, 40}, m_genset, id, 36, Qt::AlignHCenter, false);
}

Bar::Bar(Genset &genset, const QString &pointId)
    : LiveView(genset, {pointId})
{
    setMinimumWidth(scaled(150));
    setFixedHeight(scaled(54));
}

void Bar::paintEvent(QPaintEvent *event)
{
    const QString &id = m_pointIds.first();
    const Scale scale = Scale::of(m_genset, id);
    Canvas canvas(this, event);
    canvas.card();
    canvas.caption({10, 6, canvas.width - 122.0, 22}, accessibleName());
    canvas.reading({canvas.width - 110.0, 5, 100, 24}, m_genset, id, 20, Qt::AlignRight);

    const auto x = [&](double value) { return 12 + (canvas.width - 24) * scale.share(value); };
    canvas.fillRect(QRectF(12, 34, canvas.width - 24, 12), canvas.theme.background);
    canvas.fillRect(QRectF(QPointF(x(scale.normalFrom), 34), QPointF(x(scale.normalTo), 46)),
                    canvas.theme.band);
    if (const Value value = m_genset.value(id); value.isGood()) {
        canvas.fillRect(QRectF(QPointF(12, 38), QPointF(x(value.number), 42)), canvas.theme.accent);
        canvas.fillRect(QRectF(x(value.number) - 1.5, 31, 3, 18), canvas.theme.accent);
    }
}
