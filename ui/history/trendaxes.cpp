#include "ui/history/trendaxes.h"

#include "ui/history/ticks.h"
#include "ui/style/shapedtext.h"

#include <QPainter>

#include <cmath>

namespace {

double widthOf(const ValueAxis &axis, const QFont &font)
{
    double widest = ShapedText::of(axis.symbol, font).width();
    for (const QString &label : axis.labels())
        widest = std::max(widest, ShapedText::of(label, font).width());
    return std::ceil(widest) + font.pixelSize();
}

} // namespace

QStringList ValueAxis::labels() const
{
    const double step = (top - bottom) / Ticks::valueSteps;
    QStringList texts;
    for (int i = 0; i <= Ticks::valueSteps; ++i) {
        const double value = bottom + i * step;
        texts << QString::number(std::abs(value) < step / 1000 ? 0 : value, 'g', 9);
    }
    return texts;
}

void TrendAxes::fitInto(const QRectF &room, const QFont &font)
{
    const double letter = font.pixelSize();
    plot = room.adjusted(0, 0, 0, -2 * letter);
    for (qsizetype i = 0; i < values.size(); ++i) {
        const double width = widthOf(values[i], font);
        plot.adjust(i % 2 == 0 ? width : 0, 0, i % 2 == 0 ? 0 : -width, 0);
    }
    // Half of a time's label may stand beyond either end.
    plot &= room.adjusted(2 * letter, 0, -2 * letter, 0);
}

void TrendAxes::draw(QPainter &painter, const QFont &font, const Theme &theme) const
{
    const double letter = font.pixelSize();
    const auto yOf = [this](int step) {
        return std::round(plot.bottom() - plot.height() * step / Ticks::valueSteps);
    };
    for (int step = 0; step <= Ticks::valueSteps; ++step) {
        painter.fillRect(QRectF(plot.left(), yOf(step), plot.width(), 1),
                         step == 0 ? theme.line : theme.background);
    }
    painter.setPen(theme.muted);
    for (const auto &[time, label] :
         Ticks::times(range, std::max(2, int(plot.width() / (9 * letter))))) {
        const double x = std::round(xOf(time));
        painter.fillRect(QRectF(x, plot.top(), 1, plot.height()), theme.background);
        ShapedText::of(label, font)
            .draw(painter, {x, plot.bottom(), 0, 2.2 * letter}, Qt::AlignHCenter);
    }

    double left = plot.left();
    double right = plot.right();
    for (qsizetype i = 0; i < values.size(); ++i) {
        const bool isLeft = i % 2 == 0;
        const double edge = isLeft ? left : right;
        painter.fillRect(QRectF(std::round(edge), plot.top(), 1, plot.height()), theme.line);
        painter.setPen(values[i].colour);
        const auto write = [&](const QString &text, double y) {
            ShapedText::of(text, font)
                .draw(painter, {edge + (isLeft ? -letter : letter) / 2, y, 0, 0},
                      isLeft ? Qt::AlignRight : Qt::AlignLeft);
        };
        const QStringList labels = values[i].labels();
        for (int step = 0; step < labels.size(); ++step)
            write(labels[step], yOf(step));
        write(values[i].symbol, plot.top() - 1.4 * letter);
        if (isLeft)
            left -= widthOf(values[i], font);
        else
            right += widthOf(values[i], font);
    }
}

const ValueAxis &TrendAxes::of(const QString &symbol) const
{
    return *std::ranges::find(values, symbol, &ValueAxis::symbol);
}

double TrendAxes::xOf(Utc time) const
{
    return plot.left() + plot.width() * double(time - range.from) / double(range.length());
}

Utc TrendAxes::timeAt(double x) const
{
    return range.from
           + Utc((x - plot.left()) / std::max(1.0, plot.width()) * double(range.length()));
}
