#pragma once

#include <QIcon>
#include <QPainter>

/// The genset page's line drawings.
enum class Symbol {
    Generator,
    Pylon,
    Thermometer,
    OilDrop,
    FuelPump,
    Battery,
    Sensor,
    Start,
    Stop,
    Tick
};

void drawSymbol(QPainter &painter, const QRectF &rect, Symbol symbol, const QColor &colour);
QIcon symbolIcon(Symbol symbol, const QColor &colour, const QColor &disabled);
