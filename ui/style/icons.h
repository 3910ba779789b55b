#pragma once

#include <QIcon>

enum class Icon {
    Fleet,
    Alarms,
    Trends,
    Events,
    Runs,
    Links,
    Commissioning,
    Search,
    Silence,
    User,
    Close,
    Mains,
    Generator,
    DeadLoad,
    Ready,
    NotReady,
    Running,
    Offline,
    Unknown,
    Power,
    Fuel,
    Battery,
    Tag,
    Folded,
    Unfolded,
};

/// Line drawings, which are sharp at any size. `rect` is square.
void drawIcon(QPainter &painter, const QRectF &rect, Icon icon, const QColor &colour);
QIcon iconOf(Icon icon, const QColor &colour);
