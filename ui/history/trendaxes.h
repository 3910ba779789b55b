#pragma once

#include "history/segment.h"
#include "ui/style/theme.h"

#include <QRectF>

class QPainter;

/// The scale of all the lines that have one unit.
struct ValueAxis
{
    QString symbol;
    double bottom = 0;
    double top = 1;
    QColor colour;

    /// From the bottom up.
    QStringList labels() const;
    double yOf(double value, const QRectF &plot) const
    {
        return plot.bottom() - plot.height() * (value - bottom) / (top - bottom);
    }
};

/// A chart's grid, with the time below it and the value axes in turn to its left and right.
struct TrendAxes
{
    TimeRange range{0, 1};
    QList<ValueAxis> values;
    QRectF plot;

    /// Gives the plot what the labels leave of this room. The units stand above it.
    void fitInto(const QRectF &room, const QFont &font);
    void draw(QPainter &painter, const QFont &font, const Theme &theme) const;

    const ValueAxis &of(const QString &symbol) const;
    double xOf(Utc time) const;
    Utc timeAt(double x) const;
};
