#pragma once

#include "ui/style/canvas.h"

// How the genset page's cards show a value, and that it is out of its band or has an alarm on it.

/// A card that takes the mark's colour when there is one.
void drawMarkedCard(Canvas &canvas, const std::optional<Mark> &mark);
void drawMarkedCard(Canvas &canvas, const std::optional<ValueMark> &mark);
/// The badge and "High" or "Low", from the left of `rect`.
void drawSide(Canvas &canvas, const QRectF &rect, const ValueMark &mark, double pixels);
double widthOfSide(const Canvas &canvas, const ValueMark &mark, double pixels);
/// As `Canvas::figure`, with a stale value's outline no wider than its text.
void drawSnugFigure(Canvas &canvas, QRectF rect, const Figure &figure, double pixels,
                    Qt::Alignment alignment);
