#include "ui/history/trendchart.h"

#include "ui/history/ticks.h"

#include <QKeyEvent>

#include <cmath>

namespace {

constexpr Utc shortestTrend = 10000;
constexpr Utc longestTrend = 3660 * utcDay;

// Muted, and none of them an alarm's.
QColor lineColour(qsizetype index, bool isDark)
{
    constexpr std::array<QRgb, TrendChart::mostLines> onLight{
        0x1F5FA8, 0x2E7D4F, 0x8A5A2B, 0x30343A, 0x0097A7,
        0xA8507E, 0x7C7C1E, 0x6A64C8, 0x7B8794, 0x5DA0DC};
    constexpr std::array<QRgb, TrendChart::mostLines> onDark{0x74B0F0, 0x6FCB96, 0xD6A676, 0xE6E8EA,
                                                             0x45D3DF, 0xE79BC1, 0xC5C56A, 0xAAA5F5,
                                                             0x98A4B0, 0xB9DAF7};
    return (isDark ? onDark : onLight).at(size_t(index) % onLight.size());
}

} // namespace

TrendChart::TrendChart(const Theme &theme)
    : m_theme(theme)
{
    setObjectName("chart");
    setAccessibleName(Tr::tr("Trend"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumHeight(qRound(260 * theme.zoom));
}

QFont TrendChart::fontOfSize(double size) const
{
    QFont face = font();
    face.setPixelSize(qRound(size * m_theme.zoom));
    return face;
}

void TrendChart::setData(const TrendData &data, const EventWords &words)
{
    m_data = data;
    m_lines.clear();
    const bool hasSeveralGensets = std::ranges::any_of(data.channels, [&](const Channel &channel) {
        return channel.genset != data.channels.first().genset;
    });
    const auto named = [&](const QString &genset, const QString &text) {
        return hasSeveralGensets ? words.site().nameOf(genset) + " · " + text : text;
    };
    for (const Channel &channel : data.channels) {
        const Point *known = words.point(channel.genset, channel.point);
        const Point point =
            known ? *known : Point{.label = {.own = channel.point}, .type = PointType::Signed32};
        m_lines << Line{named(channel.genset, point.label.text()), point,
                        ShownUnit::of(channel.unit), lineColour(m_lines.size(), m_theme.isDark)};
        if (const GensetSettings *genset = words.site().genset(channel.genset)) {
            std::ranges::copy_if(genset->limits, std::back_inserter(m_lines.last().limits),
                                 [&](const Limit &limit) { return limit.point == channel.point; });
        }
    }
    m_markerTexts.clear();
    for (const LoggedEvent &event : data.events)
        m_markerTexts << named(event.genset, textOf(event.kind) + " · " + words.subjectOf(event));

    const bool hasData = std::ranges::any_of(
        data.trends, [](const Trend &trend) { return trend.slices.total().hasData(); });
    if (data.channels.isEmpty())
        m_message = Tr::tr("Choose values from the list");
    else
        m_message = hasData ? QString() : Tr::tr("Nothing was recorded in this range");
    fitValueAxes();
    fitPlot();
    setRange(data.range);
    QStringList description = readOut();
    for (const Line &line : std::as_const(m_lines)) {
        for (const Limit &limit : line.limits)
            description << line.textOf(limit);
    }
    setAccessibleDescription(description.join('\n'));
}

QString TrendChart::Line::textOf(const Limit &limit) const
{
    return Tr::tr("%1: %2").arg(Tr::tr("Limit"), limit.condition(point));
}

void TrendChart::fitValueAxes()
{
    QStringList symbols;
    for (const Line &line : std::as_const(m_lines))
        symbols << line.unit.symbol;
    symbols.removeDuplicates();
    m_axes.values.clear();
    for (const QString &symbol : std::as_const(symbols)) {
        double low = std::numeric_limits<double>::max();
        double high = -low;
        int decimals = 0;
        QList<QColor> colours;
        for (qsizetype i = 0; i < m_lines.size(); ++i) {
            const Line &line = m_lines[i];
            if (line.unit.symbol != symbol)
                continue;
            colours << line.colour;
            decimals = std::max(decimals, line.point.decimals() + line.unit.extraDecimals);
            if (const Aggregate total = m_data.trends[i].slices.total(); total.hasData()) {
                low = std::min(low, line.unit.shown(total.low));
                high = std::max(high, line.unit.shown(total.high));
            }
            for (const Limit &limit : line.limits) {
                low = std::min(low, line.unit.shown(limit.threshold));
                high = std::max(high, line.unit.shown(limit.threshold));
            }
        }
        // A steady value's last digit is not blown up to fill the chart.
        const double finest =
            std::max(std::pow(10.0, -decimals), low <= high ? std::abs(high) / 50 : 0);
        const auto [bottom, top] =
            low <= high ? Ticks::valueRange(low, high, finest) : std::pair(0.0, 5.0);
        m_axes.values << ValueAxis{symbol, bottom, top,
                                   colours.size() == 1 ? colours.first() : m_theme.muted};
    }
}

void TrendChart::setRange(TimeRange range)
{
    m_axes.range = range;
    update();
}

void TrendChart::setMessage(const QString &message)
{
    m_message = message;
    update();
}

int TrendChart::legendColumns() const
{
    return std::max(1, int(width() / (330 * m_theme.zoom)));
}

void TrendChart::fitPlot()
{
    const int rows = (int(m_lines.size()) + legendColumns() - 1) / legendColumns();
    m_axes.fitInto(QRectF(rect()) - QMarginsF(8, 54 + 20 * rows, 8, 4) * m_theme.zoom,
                   fontOfSize(12));
}

void TrendChart::resizeEvent(QResizeEvent *)
{
    fitPlot();
}

void TrendChart::zoom(double factor, Utc about)
{
    const Utc length =
        std::clamp(Utc(double(m_axes.range.length()) * factor), shortestTrend, longestTrend);
    const Utc from =
        about
        - Utc(double(about - m_axes.range.from) * double(length) / double(m_axes.range.length()));
    emit rangeWanted({from, from + length});
}

void TrendChart::wheelEvent(QWheelEvent *event)
{
    constexpr double onePerNotch = 120;
    zoom(std::pow(0.7, event->angleDelta().y() / onePerNotch),
         m_axes.timeAt(event->position().x()));
}

void TrendChart::mousePressEvent(QMouseEvent *event)
{
    m_draggedTime = m_axes.timeAt(event->position().x());
}

void TrendChart::mouseMoveEvent(QMouseEvent *event)
{
    const double x = event->position().x();
    const QRectF plot = m_axes.plot;
    m_cursorX = x >= plot.left() && x <= plot.right() ? std::optional(x) : std::nullopt;
    if (const Utc shift = m_draggedTime - m_axes.timeAt(x);
        event->buttons().testFlag(Qt::LeftButton))
        emit rangeWanted({m_axes.range.from + shift, m_axes.range.to + shift});
    update();
}

void TrendChart::leaveEvent(QEvent *)
{
    m_cursorX.reset();
    update();
}

void TrendChart::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    const QRectF plot = m_axes.plot;
    const int direction = key == Qt::Key_Left ? -1 : 1;
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoom(key == Qt::Key_Minus ? 2 : 0.5, m_axes.timeAt(m_cursorX.value_or(plot.center().x())));
    } else if (key != Qt::Key_Left && key != Qt::Key_Right) {
        event->ignore();
    } else if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        m_cursorX = std::clamp(m_cursorX.value_or(plot.center().x()) + 4 * direction, plot.left(),
                               plot.right());
        update();
    } else {
        const Utc shift = direction * m_axes.range.length() / 4;
        emit rangeWanted({m_axes.range.from + shift, m_axes.range.to + shift});
    }
}
