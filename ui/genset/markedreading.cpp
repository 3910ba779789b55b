#include "ui/genset/markedreading.h"

void drawMarkedCard(Canvas &canvas, const std::optional<Mark> &mark)
{
    if (!mark) {
        canvas.card();
        return;
    }
    canvas.setPen(QPen(colourOf(*mark), 2));
    canvas.setBrush(canvas.theme.wash(*mark));
    canvas.drawRoundedRect(QRectF(1, 1, canvas.width - 2, canvas.height - 2), 5, 5);
}

void drawMarkedCard(Canvas &canvas, const std::optional<ValueMark> &mark)
{
    drawMarkedCard(canvas, mark ? std::optional(markOf(mark->priority)) : std::nullopt);
}

double widthOfSide(const Canvas &canvas, const ValueMark &mark, double pixels)
{
    return pixels + 6 + canvas.widthOf(textOf(mark.side), pixels, true);
}

void drawSide(Canvas &canvas, const QRectF &rect, const ValueMark &mark, double pixels)
{
    const Mark look = markOf(mark.priority);
    drawBadge(canvas, {rect.left(), rect.center().y() - pixels / 2, pixels + 1, pixels + 1}, look);
    canvas.write(rect.adjusted(pixels + 5, 0, 0, 0), textOf(mark.side), pixels,
                 canvas.theme.ink(look), Qt::AlignLeft, true);
}

void drawSnugFigure(Canvas &canvas, QRectF rect, const Figure &figure, double pixels,
                    Qt::Alignment alignment)
{
    if (figure.quality == Quality::Stale) {
        const double spare = std::max(
            0.0, rect.width() - 8
                     - canvas.widthOf(figure.text, std::max(TypeSize::caption, 0.6 * pixels)));
        const double before = alignment == Qt::AlignLeft    ? 0
                              : alignment == Qt::AlignRight ? spare
                                                            : spare / 2;
        rect.adjust(before, 1, before - spare, -1);
    }
    canvas.figure(rect, figure, pixels, alignment);
}
