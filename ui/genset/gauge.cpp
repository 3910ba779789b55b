#include "ui/genset/gauge.h"

#include "support/tr.h"
#include "ui/genset/markedreading.h"
#include "ui/genset/scale.h"

namespace {

constexpr double dialSweep = 220;
// Of the radius: how far the dial's ends reach below its centre.
constexpr double dialDrop = 0.35;

} // namespace

Gauge::Gauge(const Genset &genset, const QString &pointId)
    : LiveView(genset, {pointId})
{
    setObjectName("gauge." + pointId);
    setMinimumSize(scaled(180), scaled(92));
}

QString Gauge::footnote() const
{
    const QString &id = m_pointIds.first();
    if (lacksRating(m_genset, id))
        return Tr::tr("No rating set");
    const Value value = m_genset.value(id);
    if (id != u"gen.power.active" || !value.isGood())
        return {};
    return Tr::tr("%1 % load")
        .arg(qRound(100 * value.number / m_genset.settings().rated.kilowatts.value_or(1)));
}

void Gauge::drawDial(Canvas &canvas, const QPointF &centre, double radius) const
{
    const QString &id = m_pointIds.first();
    const Theme &theme = canvas.theme;
    const Scale scale = Scale::of(m_genset, id);
    const double thickness = std::clamp(radius / 7, 6.0, 14.0);
    const auto angle = [](double share) { return 90 + dialSweep * (0.5 - share); };
    const auto at = [&](double share, double distance) {
        return centre + QLineF::fromPolar(distance, angle(share)).p2();
    };
    const auto arc = [&](double from, double to, const QColor &colour, double middle,
                         double width) {
        canvas.setPen(QPen(colour, width, Qt::SolidLine, Qt::FlatCap));
        canvas.drawArc(QRectF(-middle, -middle, 2 * middle, 2 * middle).translated(centre),
                       qRound(16 * angle(from)), qRound(16 * (angle(to) - angle(from))));
    };
    const auto ring = [&](double from, double to, const QColor &colour) {
        arc(from, to, colour, radius - thickness / 2, thickness);
    };
    const auto figure = [&](double value) {
        const double pixels = radius > 70 ? TypeSize::caption : 10;
        const QString text = QString::number(value, 'g', 6);
        const double width = canvas.widthOf(text, pixels) + 1;
        const QPointF outward = QLineF::fromPolar(1, angle(scale.share(value))).p2();
        const QPointF middle = at(scale.share(value), radius + 4)
                               + QPointF(outward.x() * width / 2, outward.y() * pixels / 2);
        canvas.write(QRectF(-width / 2, -8, width, 16).translated(middle), text, pixels,
                     theme.muted, Qt::AlignHCenter);
    };

    const std::optional<ValueMark> mark = ValueMark::of(m_genset, id);
    const double start = scale.share(scale.minimum);
    const double low = scale.band.low ? scale.share(*scale.band.low) : 0;
    const double high = scale.band.high ? scale.share(*scale.band.high) : 1;
    const QColor track = mark ? theme.line : theme.track;
    const double end = scale.share(scale.maximum());
    ring(start, end, track);
    if (scale.isExpanded) {
        // Broken, to show that these parts are not to scale.
        for (const double from : {0.0, 0.03, 0.06}) {
            ring(from, from + 0.018, track);
            ring(1 - from - 0.018, 1 - from, track);
        }
        figure(0);
    }
    if (!scale.band.isEmpty()) {
        QColor normal = theme.accent;
        normal.setAlphaF(0.42F);
        ring(low, high, normal);
    }
    if (mark && mark->side == ValueCondition::High && high < end)
        ring(high, end, colourOf(markOf(mark->priority)));
    else if (mark && mark->side == ValueCondition::Low && low > start)
        ring(start, low, colourOf(markOf(mark->priority)));

    const int parts = radius > 60 ? 4 : 2;
    for (int tick = 0; tick <= scale.steps * parts; ++tick) {
        const double value = scale.minimum + scale.step * tick / parts;
        const bool isMajor = tick % parts == 0;
        const double outer = radius - thickness - 2;
        canvas.setPen(QPen(theme.muted, isMajor ? 1.3 : 0.6));
        canvas.drawLine(at(scale.share(value), outer),
                        at(scale.share(value), outer - thickness * (isMajor ? 0.75 : 0.4)));
        if (isMajor)
            figure(value);
    }
    for (const Limit &limit : m_genset.settings().limits) {
        if (limit.point == id) {
            canvas.setPen(QPen(theme.text, 2.5, Qt::SolidLine, Qt::FlatCap));
            canvas.drawLine(at(scale.share(limit.threshold), radius + 2),
                            at(scale.share(limit.threshold), radius - thickness - 2));
        }
    }

    const Value value = m_genset.value(id);
    const double hub = thickness * 0.55;
    canvas.setPen(Qt::NoPen);
    canvas.setBrush(!value.isGood() ? theme.line
                    : mark          ? theme.ink(markOf(mark->priority))
                                    : theme.accent);
    if (value.isGood()) {
        const double share = scale.share(value.number);
        const double quarter = 90 / dialSweep;
        canvas.drawPolygon(
            QPolygonF({at(share + 0.002, radius - 1), at(share - 0.002, radius - 1),
                       at(share - quarter, hub * 0.65), at(share + quarter, hub * 0.65)}));
    }
    canvas.drawEllipse(centre, hub, hub);
}

// The number stands under the dial where the card is tall enough for that, and otherwise beside it.
void Gauge::paintEvent(QPaintEvent *event)
{
    const QString &id = m_pointIds.first();
    const std::optional<ValueMark> mark = ValueMark::of(m_genset, id);
    Canvas canvas(this, event);
    drawMarkedCard(canvas, mark);
    const double width = canvas.width;
    const double height = canvas.height;
    const QColor &muted = canvas.theme.muted;
    constexpr double number = 25;

    const Figure figure = Figure::of(m_genset, id, false);
    const QString &unit = m_genset.profile().point(id)->unit;
    const QString note = footnote();

    const double above = std::min((width - 84) / 2, (height - 96) / (1 + dialDrop));
    const double beside = std::min((width - 150) / 2, (height - 46) / (1 + dialDrop));
    canvas.write({10, 5, width - 20, 18}, accessibleName(), TypeSize::body, muted);
    if (above > std::min(beside, 60.0)) {
        const QPointF centre(width / 2, 42 + (height - 96 - above * (1 + dialDrop)) / 2 + above);
        const double top = centre.y() + above * dialDrop;
        drawDial(canvas, centre, above);
        // Under the hub, where the needle never points.
        canvas.caption({centre.x() - 20, centre.y() + above / 8, 40, 16}, unit, Qt::AlignHCenter);
        drawSnugFigure(canvas, {width / 2 - 70, top + 3, 140, 29}, figure, number,
                       Qt::AlignHCenter);
        const double side =
            mark ? widthOfSide(canvas, *mark, TypeSize::body) + (note.isEmpty() ? 0 : 10) : 0;
        const double across = side + canvas.widthOf(note, TypeSize::body) + 1;
        const QRectF line((width - across) / 2, top + 32, across, 18);
        if (mark)
            drawSide(canvas, line, *mark, TypeSize::body);
        canvas.write(line.adjusted(side, 0, 0, 0), note, TypeSize::body, muted);
        return;
    }
    const QPointF centre(std::min(width - 34 - beside, width / 2 + 64),
                         35 + (height - 46 - beside * (1 + dialDrop)) / 2 + beside);
    drawDial(canvas, centre, beside);
    const double room = centre.x() - beside - 34;
    QRectF line(10, std::max(24.0, height / 2 - 26), room, 29);
    drawSnugFigure(canvas, line, figure,
                   figure.quality == Quality::Stale ? TypeSize::heading : number, Qt::AlignLeft);
    line = {10, line.bottom(), room, 17};
    canvas.caption(line, unit);
    if (mark)
        drawSide(canvas, line.adjusted(canvas.widthOf(unit, TypeSize::body) + 8, 0, 0, 0), *mark,
                 TypeSize::body);
    canvas.caption(line.translated(0, line.height()), note);
}
