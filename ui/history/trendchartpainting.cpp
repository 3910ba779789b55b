// The half of TrendChart that paints.

#include "genset/snapshot.h"
#include "support/timetext.h"
#include "ui/history/trendchart.h"
#include "ui/style/badge.h"

#include <QPainter>

namespace {

struct SliceBar
{
    int slice = 0;
    int top = 0;
    int height = 0;
    QColor colour;
};

// Thousands of tall thin bars are slow to fill, and as many rows are quick. So if there is much to
// fill, they are drawn lying down, a row for each slice, and then turned.
void drawBars(QPainter &painter, const QList<SliceBar> &bars, const QRectF &plot, int sliceCount)
{
    constexpr qint64 mostRowsUpright = 150000;
    qint64 rows = 0;
    for (const SliceBar &bar : bars)
        rows += bar.height;
    if (painter.device()->devType() == QInternal::Widget && rows < mostRowsUpright) {
        const auto edge = [&](int slice) {
            return qRound(plot.left() + plot.width() * slice / sliceCount);
        };
        for (const SliceBar &bar : bars)
            painter.fillRect(edge(bar.slice), qRound(plot.top()) + bar.top,
                             std::max(1, edge(bar.slice + 1) - edge(bar.slice)), bar.height,
                             bar.colour);
        return;
    }
    QImage lying(std::max(1, qRound(plot.height())), sliceCount,
                 QImage::Format_ARGB32_Premultiplied);
    lying.fill(Qt::transparent);
    QPainter rowPainter(&lying);
    for (const SliceBar &bar : bars)
        rowPainter.fillRect(bar.top, sliceCount - 1 - bar.slice, bar.height, 1, bar.colour);
    rowPainter.end();
    painter.drawImage(plot, lying.transformed(QTransform().rotate(90)));
}

// Qt fills each thick line as a polygon. Where they are two pixels thick, four hairlines look the
// same and take a fraction of the time.
void drawThickLines(QPainter &painter, const QList<QLineF> &lines, const QColor &colour,
                    double thickness)
{
    if (painter.device()->devType() != QInternal::Widget
        || thickness * painter.device()->devicePixelRatio() > 2.2) {
        painter.setPen(QPen(colour, thickness, Qt::SolidLine, Qt::FlatCap));
        painter.drawLines(lines);
        return;
    }
    painter.setPen(QPen(colour, 0));
    const double side = (thickness - 1) / 2;
    for (const QPointF offset :
         {QPointF(side, 0), QPointF(-side, 0), QPointF(0, side), QPointF(0, -side)}) {
        painter.translate(offset);
        painter.drawLines(lines);
        painter.translate(-offset);
    }
}

} // namespace

void TrendChart::paintEvent(QPaintEvent *)
{
    const QRectF plot = m_axes.plot;
    QPainter painter(this);
    painter.fillRect(rect(), m_theme.card);
    painter.setPen(m_theme.line);
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    // It has no range until it has been given one.
    if (m_axes.range.length() <= 1 || plot.isEmpty())
        return;
    m_axes.draw(painter, fontOfSize(12), m_theme);
    painter.setFont(fontOfSize(13));
    painter.setClipRect(plot.adjusted(0, -2, 0, 2));
    drawLimits(painter);
    drawLines(painter);
    painter.setClipping(false);
    drawMarkers(painter);
    if (m_cursorX) {
        painter.setPen(m_theme.text);
        painter.drawLine(QLineF(*m_cursorX, plot.top(), *m_cursorX, plot.bottom()));
    }
    drawLegend(painter);
    painter.setPen(m_theme.muted);
    painter.drawText(plot, Qt::AlignCenter | Qt::TextWordWrap, m_message);
}

// Each slice is a bar from its lowest value to its highest, so that no spike is lost. The means are
// joined only between slices that had a value throughout, so that no gap is either.
void TrendChart::drawLines(QPainter &painter) const
{
    if (m_lines.isEmpty())
        return;
    const QRectF plot = m_axes.plot.adjusted(0, -2, 0, 2);
    const Slices &first = m_data.trends.first().slices;
    const double left = m_axes.xOf(first.range().from);
    const double step = (m_axes.xOf(first.range().to) - left) / double(first.all().size());
    const double thickness = 1.6 * m_theme.zoom;

    QList<SliceBar> bars;
    QList<QList<QLineF>> means(m_lines.size());
    for (qsizetype line = m_lines.size() - 1; line >= 0; --line) {
        const Line &look = m_lines[line];
        const Slices &slices = m_data.trends[line].slices;
        const ValueAxis &axis = m_axes.of(look.unit.symbol);
        const auto yOf = [&](double value) {
            return axis.yOf(look.unit.shown(value), m_axes.plot);
        };
        const auto bar = [&](qsizetype slice, double top, double bottom, const QColor &colour) {
            bars << SliceBar{int(slice), qRound(top - plot.top() - thickness / 2),
                             qRound(bottom - top + thickness), colour};
        };
        QColor shade = look.colour;
        shade.setAlphaF(0.45F);
        for (qsizetype i = 0; i < slices.all().size(); ++i) {
            const Aggregate &slice = slices.all()[i];
            const bool joinsPrevious = i > 0 && slices.isWhole(i - 1) && slices.isWhole(i);
            if (slice.hasData() && (slice.high > slice.low || !joinsPrevious))
                bar(i, yOf(slice.high), yOf(slice.low), shade);
            if (!joinsPrevious)
                continue;
            const double x = left + step * double(i);
            const QLineF mean(x - step / 2, yOf(slices.all()[i - 1].mean()), x + step / 2,
                              yOf(slice.mean()));
            if (std::abs(mean.dy()) > 8 * thickness)
                bar(i, std::min(mean.y1(), mean.y2()), std::max(mean.y1(), mean.y2()), look.colour);
            else
                means[line] << mean;
        }
    }
    const auto count = int(first.all().size());
    drawBars(painter, bars, {left, plot.top(), step * count, plot.height()}, count);

    painter.setRenderHint(QPainter::Antialiasing);
    for (qsizetype line = m_lines.size() - 1; line >= 0; --line)
        drawThickLines(painter, means[line], m_lines[line].colour, thickness);
    painter.setRenderHint(QPainter::Antialiasing, false);
}

void TrendChart::drawLimits(QPainter &painter) const
{
    const QRectF plot = m_axes.plot;
    const double textHeight = painter.fontMetrics().height();
    for (const Line &line : m_lines) {
        for (const Limit &limit : line.limits) {
            const double y =
                m_axes.of(line.unit.symbol).yOf(line.unit.shown(limit.threshold), plot);
            painter.setPen(QPen(line.colour, m_theme.zoom, Qt::DashLine));
            painter.drawLine(QLineF(plot.left(), y, plot.right(), y));
            painter.setPen(m_theme.muted);
            painter.drawText(QRectF(plot.left() + 6 * m_theme.zoom,
                                    y - textHeight < plot.top() ? y : y - textHeight, plot.width(),
                                    textHeight),
                             Qt::AlignVCenter | Qt::TextSingleLine, line.textOf(limit));
        }
    }
}

void TrendChart::drawMarkers(QPainter &painter) const
{
    constexpr int mostWithLines = 30;
    const QRectF plot = m_axes.plot;
    const double side = 10 * m_theme.zoom;
    // The worst last, and so on top.
    QList<LoggedEvent> events = m_data.events;
    std::ranges::sort(events, std::greater(), [](const LoggedEvent &event) {
        return event.alarmClass ? int(*event.alarmClass) : 100;
    });
    for (const LoggedEvent &event : std::as_const(events)) {
        const double x = m_axes.xOf(event.time);
        if (x < plot.left() || x > plot.right())
            continue;
        painter.setPen(QPen(m_theme.muted, 1, Qt::DotLine));
        if (events.size() <= mostWithLines)
            painter.drawLine(QLineF(x, plot.top(), x, plot.bottom()));
        const QRectF mark(x - side / 2, plot.top() - side - 3, side, side);
        if (event.alarmClass)
            drawBadge(painter, mark, markOf(*event.alarmClass, event.subject));
        else
            painter.fillRect(mark.adjusted(side / 3, 0, -side / 3, 0), m_theme.muted);
    }
}

QString TrendChart::valueAtCursor(qsizetype line) const
{
    const Line &look = m_lines[line];
    const Slices &slices = m_data.trends[line].slices;
    Aggregate slice = slices.total();
    if (m_cursorX) {
        const double offset = double(m_axes.timeAt(*m_cursorX) - slices.range().from);
        slice = offset < 0 ? Aggregate{} : slices.all().value(qsizetype(offset / slices.width()));
    }
    if (!slice.hasData())
        return "--";
    const auto words = [&](double value) { return valueText(look.point, {Quality::Good, value}); };
    const QString text = words(slice.low) == words(slice.high)
                             ? words(slice.low)
                             : words(slice.low) + " … " + words(slice.high);
    return (text + ' ' + look.unit.symbol).trimmed();
}

QString TrendChart::heading() const
{
    QStringList parts{m_cursorX
                          ? timeText(m_axes.timeAt(*m_cursorX))
                          : timeText(m_axes.range.from) + "  –  " + timeText(m_axes.range.to)};
    for (qsizetype i = m_data.events.size() - 1; m_cursorX && i >= 0; --i) {
        if (std::abs(m_axes.xOf(m_data.events[i].time) - *m_cursorX) <= 6 * m_theme.zoom)
            parts << m_markerTexts[i];
    }
    if (!m_cursorX && std::ranges::any_of(m_data.trends, &Trend::isCoarse))
        parts << Tr::tr("In quarter hours");
    if (!m_cursorX && m_data.events.size() == TrendData::mostMarkers)
        parts << Tr::tr("The last %1 events are marked").arg(TrendData::mostMarkers);
    return parts.join("     ");
}

QStringList TrendChart::readOut() const
{
    QStringList lines{heading()};
    for (qsizetype line = 0; line < m_lines.size(); ++line)
        lines << m_lines[line].name + ": " + valueAtCursor(line);
    return lines;
}

void TrendChart::drawLegend(QPainter &painter) const
{
    const double zoom = m_theme.zoom;
    const auto write = [&](const QRectF &rect, const QString &text, const QColor &colour) {
        painter.setPen(colour);
        painter.drawText(rect, Qt::AlignVCenter | Qt::TextSingleLine,
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, int(rect.width())));
    };
    const double across = width() - 24 * zoom;
    write({12 * zoom, 6 * zoom, across, 20 * zoom}, heading(), m_theme.muted);
    const int columns = legendColumns();
    for (int line = 0; line < m_lines.size(); ++line) {
        const int row = line / columns;
        const QRectF cell(12 * zoom + across / columns * (line % columns), (27 + 20 * row) * zoom,
                          across / columns - 12 * zoom, 20 * zoom);
        painter.fillRect(QRectF(cell.left(), cell.center().y() - 2 * zoom, 16 * zoom, 4 * zoom),
                         m_lines[line].colour);
        const QString value = valueAtCursor(line);
        const double room =
            cell.width() - 30 * zoom - painter.fontMetrics().horizontalAdvance(value);
        const double name =
            std::min(room, painter.fontMetrics().horizontalAdvance(m_lines[line].name) + 2.0);
        write({cell.left() + 22 * zoom, cell.top(), name, cell.height()}, m_lines[line].name,
              m_theme.muted);
        write(cell.adjusted(28 * zoom + name, 0, 0, 0), value, m_theme.text);
    }
}
