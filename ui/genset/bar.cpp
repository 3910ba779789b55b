#include "ui/genset/bar.h"

#include "genset/units.h"
#include "ui/genset/markedreading.h"
#include "ui/genset/scale.h"
#include "ui/genset/symbols.h"

namespace {

Symbol symbolOfValue(const QString &pointId)
{
    static const QHash<QString, Symbol> symbols{{"engine.coolant_temperature", Symbol::Thermometer},
                                                {"engine.oil_pressure", Symbol::OilDrop},
                                                {"fuel.level", Symbol::FuelPump},
                                                {"battery.voltage", Symbol::Battery}};
    return symbols.value(pointId, Symbol::Sensor);
}

} // namespace

Bar::Bar(const Genset &genset, const QString &pointId)
    : LiveView(genset, {pointId})
{
    setObjectName("bar." + pointId);
    setMinimumSize(scaled(180), scaled(72));
    setMaximumHeight(scaled(130));
    followGensets(this, {&genset}, [this, pointId] {
        const Millis now = m_genset.clock().now();
        m_recent.add(m_genset.value(pointId), now);
        if (const qint64 slot = now / RecentValues::slotLength;
            std::exchange(m_lastSlot, slot) != slot)
            update();
    });
}

void Bar::recall(const Slices &slices)
{
    m_recent.recall(slices, m_genset.clock());
    update();
}

void Bar::drawTrack(Canvas &canvas, const QRectF &track, const Scale &scale) const
{
    const QString &id = m_pointIds.first();
    const Theme &theme = canvas.theme;
    const std::optional<ValueMark> mark = ValueMark::of(m_genset, id);
    const auto x = [&](double value) { return track.left() + track.width() * scale.share(value); };
    const auto part = [&](double from, double to) {
        return QRectF(QPointF(x(from), track.top()), QPointF(x(to), track.bottom()));
    };
    const double low = scale.band.low.value_or(scale.minimum);
    const double high = scale.band.high.value_or(scale.maximum());
    canvas.box(track, mark ? theme.line : theme.track, {}, 2);
    QColor normal = theme.accent;
    normal.setAlphaF(0.42F);
    if (!scale.band.isEmpty())
        canvas.box(part(low, high), normal, {}, 2);
    if (mark) {
        canvas.box(mark->side == ValueCondition::High ? part(high, scale.maximum())
                                                      : part(scale.minimum, low),
                   colourOf(markOf(mark->priority)), {}, 2);
    }

    // The first to ask for a place under the bar keeps it.
    const ShownUnit unit = ShownUnit::of(m_genset.profile().point(id)->unit);
    QList<QRectF> taken;
    const auto figure = [&](double value, const QColor &colour, bool isBold = false) {
        const double shown = unit.shown(value);
        const QString text = QString::number(
            std::abs(shown) < 100 ? std::round(shown * 10) / 10 : std::round(shown), 'g', 8);
        const double width = canvas.widthOf(text, 10, isBold) + 1;
        const QRectF place(std::clamp(x(value) - width / 2, track.left(), track.right() - width),
                           track.bottom() + 2, width, 13);
        if (std::ranges::any_of(taken,
                                [&](const QRectF &other) { return other.intersects(place); }))
            return;
        taken << place.adjusted(-4, 0, 4, 0);
        canvas.write(place, text, 10, colour, Qt::AlignHCenter, isBold);
    };
    for (const Limit &limit : m_genset.settings().limits) {
        if (limit.point != id)
            continue;
        const QColor colour = theme.text;
        canvas.fillRect(QRectF(x(limit.threshold) - 1, track.top() - 2, 2, track.height() + 5),
                        colour);
        figure(limit.threshold, colour, true);
    }
    for (const double value : {low, high, scale.minimum, scale.maximum()})
        figure(value, theme.muted);

    if (const Value value = m_genset.value(id); value.isGood()) {
        canvas.setPen(QPen(theme.card, 1.5));
        canvas.setBrush(mark ? theme.ink(markOf(mark->priority)) : theme.accent);
        canvas.drawEllipse(QPointF(x(value.number), track.center().y()), 5.5, 5.5);
    }
}

void Bar::drawRecent(Canvas &canvas, const QRectF &plot, const Scale &scale) const
{
    const QList<std::optional<double>> values = m_recent.slotsUntil(m_genset.clock().now());
    canvas.fillRect(QRectF(plot.left(), plot.bottom(), plot.width(), 0.7), canvas.theme.line);
    double low = std::numeric_limits<double>::max();
    double high = -low;
    for (const std::optional<double> &value : values) {
        low = std::min(low, value.value_or(low));
        high = std::max(high, value.value_or(high));
    }
    // A steady value's last digit is not blown up to fill it.
    const double span = std::max(high - low, (scale.maximum() - scale.minimum) / 8);
    QList<QPolygonF> runs(1);
    for (qsizetype slot = 0; slot < values.size(); ++slot) {
        if (const std::optional<double> value = values[slot]) {
            runs.last() << QPointF(
                plot.left() + plot.width() * double(slot) / double(values.size() - 1),
                plot.center().y() - (plot.height() - 4) * (*value - (low + high) / 2) / span);
        } else if (!runs.last().isEmpty()) {
            runs.emplaceBack();
        }
    }
    QColor shade = canvas.theme.accent;
    shade.setAlphaF(0.12F);
    for (const QPolygonF &run : std::as_const(runs)) {
        if (run.isEmpty())
            continue;
        canvas.setPen(Qt::NoPen);
        canvas.setBrush(shade);
        canvas.drawPolygon(QPolygonF(run) << QPointF(run.last().x(), plot.bottom())
                                          << QPointF(run.first().x(), plot.bottom()));
        canvas.setPen(QPen(canvas.theme.accent, 1.3, Qt::SolidLine, Qt::RoundCap, Qt::BevelJoin));
        if (run.size() == 1)
            canvas.drawPoint(run.first());
        else
            canvas.drawPolyline(run);
    }
}

void Bar::paintEvent(QPaintEvent *event)
{
    const QString &id = m_pointIds.first();
    const Scale scale = Scale::of(m_genset, id);
    const std::optional<ValueMark> mark = ValueMark::of(m_genset, id);
    Canvas canvas(this, event);
    const double width = canvas.width;
    drawMarkedCard(canvas, mark);
    drawSymbol(canvas, {9, 7, 14, 14}, symbolOfValue(id), canvas.theme.muted);
    const double note = mark ? widthOfSide(canvas, *mark, TypeSize::caption) : 36;
    canvas.write({28, 5, width - 40 - note, 18}, accessibleName(), TypeSize::body,
                 canvas.theme.muted);
    if (const QRectF corner(width - 10 - note, 5, note, 18); mark)
        drawSide(canvas, corner, *mark, TypeSize::caption);
    else
        canvas.write(corner, "15 min", 10, canvas.theme.muted, Qt::AlignRight);

    const QRectF track(12, canvas.height - 22, width - 24, 5);
    const QRectF middle(QPointF(10, 23), QPointF(width - 10, track.top() - 4));
    constexpr double column = 108;
    drawSnugFigure(canvas, {10, middle.top(), column, middle.height()}, Figure::of(m_genset, id),
                   19, Qt::AlignLeft);
    drawRecent(canvas, middle.adjusted(column + 6, 1, -2, -1), scale);
    drawTrack(canvas, track, scale);
}
