#include "ui/fleet/tilepainter.h"

#include "ui/fleet/tilegrid.h"

namespace {

QRectF squareAt(double left, const QRectF &line, double side)
{
    return {left, line.center().y() - side / 2, side, side};
}

} // namespace

TilePainter::Lines::Lines(TileSize size, const QSizeF &room)
{
    const double stretch = room.height() / TileGrid::designOf(size).height();
    const double margin = size == TileSize::Full ? 10 : 7;
    const auto line = [&](double middle, double height) {
        return QRectF(margin, middle * stretch - height / 2, room.width() - 2 * margin, height);
    };
    if (size == TileSize::Full) {
        name = line(12, 20);
        headline = line(43, 24);
        stores = line(69, 20);
        note = line(91, 19);
    } else if (size == TileSize::Compact) {
        name = line(10, 18);
        headline = line(35, 22);
        stores = note = line(57, 18);
    } else {
        name = line(11, 16);
        headline = line(27, 16);
    }
    loadBar = {1, 2 * name.center().y(), room.width() - 2, size == TileSize::Full ? 4.0 : 3.0};
}

TilePainter::TilePainter(Canvas &canvas, TileSize size, const TileFacts &facts)
    : m_canvas(canvas)
    , m_theme(canvas.theme)
    , m_size(size)
    , m_summary(facts.summary)
    , m_readings(facts.readings)
    , m_lines(size, {canvas.width, canvas.height})
{
}

QList<QRectF> TilePainter::changes(TileSize size, const QSizeF &room,
                                   const TileFacts::Readings &before,
                                   const TileFacts::Readings &now)
{
    const Lines lines(size, room);
    QList<QRectF> parts;
    if (before.output != now.output || before.loadPercent != now.loadPercent)
        parts << lines.headline;
    if (before.loadPercent != now.loadPercent || before.output.mark != now.output.mark)
        parts << lines.loadBar;
    if (before.fuel != now.fuel || before.battery != now.battery)
        parts << lines.stores;
    for (QRectF &part : parts)
        part.adjust(-1, -1, 1, 1);
    return parts;
}

void TilePainter::paint(const QString &name, const ShortNames &names)
{
    const QColor ink = paintGround();
    const double pixels = m_size == TileSize::Full ? TypeSize::body : TypeSize::caption;
    QRectF line = m_lines.name;
    const auto addIcon = [&](Icon icon) {
        const double side = pixels + 2;
        drawIcon(m_canvas, squareAt(line.right() - side, line, side), icon,
                 ink == m_theme.text ? m_theme.muted : ink);
        line.setRight(line.right() - side - 3);
    };
    if (m_size == TileSize::Full)
        addIcon(iconOf(m_summary.standing));
    if (m_summary.isTagged)
        addIcon(Icon::Tag);
    m_canvas.write(line, m_canvas.fitted(names, name, line.width(), pixels, true), pixels, ink,
                   Qt::AlignLeft, true);
    if (m_size == TileSize::Mini) {
        paintMini(ink);
        return;
    }
    paintLoadBar();
    paintHeadline();
    const bool hasNote = !m_summary.note.text.isEmpty();
    if (m_size == TileSize::Full || !hasNote)
        paintStores();
    if (m_size == TileSize::Full || hasNote)
        paintNote();
}

// The band behind the name is what carries across a room.
QColor TilePainter::paintGround()
{
    QColor band = m_theme.card;
    QColor ink = m_theme.text;
    QColor edge = m_theme.line;
    if (m_summary.mark) {
        band = edge = colourOf(*m_summary.mark);
        ink = inkOn(*m_summary.mark);
    } else if (m_summary.standing == Standing::NotReady) {
        band = edge = m_theme.muted;
        ink = m_theme.card;
    } else if (m_summary.standing == Standing::Running) {
        band = m_theme.band;
        edge = m_theme.accent;
    }
    const QRectF whole(0, 0, m_canvas.width, m_canvas.height);
    if (m_size == TileSize::Mini) {
        m_canvas.box(whole, band, edge, 4);
        return ink;
    }
    const double bottom = 2 * m_lines.name.center().y();
    m_canvas.box(whole,
                 m_summary.mark == Mark::Critical ? m_theme.wash(Mark::Critical) : m_theme.card);
    m_canvas.box({0, 0, whole.width(), bottom}, band);
    m_canvas.fillRect(QRectF(0, bottom / 2, whole.width(), bottom / 2), band);
    if (band == m_theme.card)
        m_canvas.fillRect(QRectF(0, bottom - 1, whole.width(), 1), m_theme.track);
    m_canvas.box(whole, Qt::transparent, edge);
    return ink;
}

void TilePainter::paintMini(const QColor &ink)
{
    QRectF line = m_lines.headline;
    const TileFacts::Note &note = m_summary.note;
    const QRectF sign = squareAt(line.right() - 12, line, 13);
    if (note.badge) {
        // On a plate, since a badge would not show against its own colour.
        m_canvas.box(sign.adjusted(-2, -2, 2, 2), m_theme.card, {}, 3);
        drawBadge(m_canvas, sign, *note.badge, note.state);
    } else if (note.figure.mark) {
        drawBadge(m_canvas, sign, markOf(note.figure.mark->priority));
    } else {
        drawIcon(m_canvas, sign, iconOf(m_summary.standing), ink);
    }
    line.setRight(sign.left() - 4);
    m_canvas.write(line, m_summary.headline, TypeSize::fine, ink);
}

void TilePainter::paintHeadline()
{
    const double pixels = m_size == TileSize::Full ? 17 : TypeSize::value;
    QRectF line = m_lines.headline;
    const Figure &output = m_readings.output;
    if (m_size == TileSize::Full && m_readings.loadPercent) {
        const QString percent = QString::number(*m_readings.loadPercent) + " %";
        m_canvas.write(line.translated(0, 1.5), percent, TypeSize::caption, m_theme.muted,
                       Qt::AlignRight);
        line.setRight(line.right() - m_canvas.widthOf(percent, TypeSize::caption) - 6);
    }
    if (!output.text.isEmpty()) {
        const double width = m_canvas.widthOf(output, pixels, true);
        QRectF place = line;
        place.setLeft(line.right() - std::min(width, 0.55 * line.width()));
        m_canvas.figure(place, output, pixels, Qt::AlignRight);
        line.setRight(place.left() - 5);
    }
    const bool isRunning = m_summary.standing == Standing::Running;
    QColor ink = isRunning ? m_theme.accent : m_theme.text;
    if (m_summary.headlineMark)
        ink = m_theme.ink(*m_summary.headlineMark);
    else if (m_summary.standing == Standing::Ready)
        ink = m_theme.muted;
    const bool isBold = m_summary.headlineMark || m_summary.standing != Standing::Ready;
    m_canvas.write(line, m_summary.headline, pixels, ink, Qt::AlignLeft, isBold);
    line.setLeft(line.left() + m_canvas.widthOf(m_summary.headline, pixels, isBold) + 8);
    if (output.text.isEmpty()
        && m_canvas.widthOf(m_summary.aside, TypeSize::caption) <= line.width())
        m_canvas.write(line, m_summary.aside, TypeSize::caption, m_theme.muted, Qt::AlignRight);
}

// The generator, the load and the mains. What feeds the load is joined to it by a heavy line.
void TilePainter::paintFlow(const QRectF &rect)
{
    if (!m_summary.flow)
        return;
    const auto [supply, mains, isGeneratorLive] = *m_summary.flow;
    const double side = rect.height() - 1;
    const double y = rect.center().y();
    const QRectF load = squareAt(rect.center().x() - 0.32 * side, rect, 0.64 * side);
    const auto join = [&](double source, double target, bool isFeeding, const QColor &colour) {
        if (supply == Supply::Unknown) {
            m_canvas.setPen(QPen(m_theme.muted, 1.2, Qt::DotLine));
            m_canvas.drawLine(QLineF(source, y, target, y));
        } else if (isFeeding) {
            m_canvas.fillRect(QRectF(source, y - 1.4, target - source, 2.8).normalized(), colour);
        } else {
            const double step = target - source;
            m_canvas.setPen(QPen(m_theme.muted, 1));
            m_canvas.drawPolyline(QPolygonF(
                {{source, y}, {source + 0.25 * step, y}, {source + 0.7 * step, y - 0.27 * side}}));
            m_canvas.drawLine(QLineF(source + 0.75 * step, y, target, y));
        }
    };
    drawIcon(m_canvas, squareAt(rect.left(), rect, side), Icon::Generator,
             isGeneratorLive ? m_theme.accent : m_theme.muted);
    join(rect.left() + side, load.left(), supply == Supply::Generator, m_theme.accent);
    if (mains) {
        const QRectF pylon = squareAt(rect.right() - side, rect, side);
        const bool hasFailed = mains == Mains::Failed;
        if (hasFailed)
            m_canvas.box(pylon, colourOf(Mark::High), {}, 3);
        drawIcon(m_canvas, pylon, Icon::Mains, hasFailed ? inkOn(Mark::High) : m_theme.muted);
        join(pylon.left(), load.right(), supply == Supply::Mains, m_theme.muted);
    }
    if (supply == Supply::None && mains)
        drawBadge(m_canvas, load.adjusted(-1.5, -1.5, 1.5, 1.5),
                  m_summary.headlineMark.value_or(Mark::Critical));
    else if (supply == Supply::Generator || supply == Supply::Mains)
        m_canvas.box(load, supply == Supply::Generator ? m_theme.accent : m_theme.muted, {}, 2);
    else
        m_canvas.box(load, m_theme.card, m_theme.muted, 2);
}

void TilePainter::paintLoadBar()
{
    if (!m_readings.loadPercent)
        return;
    QRectF bar = m_lines.loadBar;
    m_canvas.fillRect(bar, m_theme.track);
    bar.setWidth(bar.width() * std::clamp(*m_readings.loadPercent, 0, 100) / 100);
    m_canvas.fillRect(bar, m_theme.accent);
}

void TilePainter::paintStores()
{
    const bool isFull = m_size == TileSize::Full;
    const double pixels = isFull ? TypeSize::body : TypeSize::caption;
    const double side = pixels + (isFull ? 2 : 0);
    const double space = isFull ? 3 : 2;
    QRectF line = m_lines.stores;
    for (const auto &[figure, icon] :
         {std::pair(m_readings.battery, Icon::Battery), {m_readings.fuel, Icon::Fuel}}) {
        if (figure.text.isEmpty())
            continue;
        // In columns, unless a mark or an age needs more room.
        const double usual = (icon == Icon::Battery ? 3.2 : 2.7) * pixels;
        const double width = std::min(std::max(usual, m_canvas.widthOf(figure, pixels, false)),
                                      m_lines.stores.width() / 2 - side - space);
        const QRectF place(line.right() - width, line.top(), width, line.height());
        m_canvas.figure(place, figure, pixels, Qt::AlignLeft, false);
        drawIcon(m_canvas, squareAt(place.left() - space - side, line, side), icon, m_theme.muted);
        line.setRight(place.left() - side - 2 * space - 1);
    }
    // It gives way to figures that have grown.
    if (line.width() >= 2.8 * line.height()) {
        line.setWidth(std::min(line.width() - 3, isFull ? 88.0 : 68.0));
        paintFlow(line.adjusted(0, isFull ? 0 : 1, 0, isFull ? 0 : -1));
    }
}

void TilePainter::paintNote()
{
    constexpr double pixels = TypeSize::caption;
    QRectF rect = m_lines.note;
    const TileFacts::Note &note = m_summary.note;
    if (note.text.isEmpty()) {
        // The mode has given way to the power.
        if (!m_readings.output.text.isEmpty())
            m_canvas.write(rect, m_summary.aside, pixels, m_theme.muted);
        return;
    }
    if (note.badge) {
        drawBadge(m_canvas, squareAt(rect.left(), rect, 14), *note.badge, note.state);
        rect.setLeft(rect.left() + 19);
    }
    if (note.figure.mark) {
        m_canvas.figure(rect, note.figure, pixels, Qt::AlignRight);
        rect.setRight(rect.right() - m_canvas.widthOf(note.figure, pixels, true) - 3);
    }
    const bool isBold = note.badge || m_summary.standing == Standing::NotReady;
    const double room = rect.width() - m_canvas.widthOf(note.suffix, TypeSize::fine, isBold);
    m_canvas.write(rect, m_canvas.elided(note.text, room, TypeSize::fine, isBold) + note.suffix,
                   pixels, m_theme.text, Qt::AlignLeft, isBold);
}

Icon iconOf(Standing standing)
{
    switch (standing) {
    case Standing::Ready:
        return Icon::Ready;
    case Standing::Running:
        return Icon::Running;
    case Standing::NotReady:
        return Icon::NotReady;
    case Standing::Offline:
        return Icon::Offline;
    case Standing::Unknown:
        break;
    }
    return Icon::Unknown;
}
