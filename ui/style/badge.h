#pragma once

#include "alarm/alarm.h"
#include "ui/style/mark.h"

#include <QIcon>
#include <QPainter>

/// Each mark has its own shape, so that colour is never the only sign. An unacknowledged badge
/// flashes at 1 Hz, by having its widget repaint that spot. A cleared one is hollow, and a shelved
/// one grey.
void drawBadge(QPainter &painter, const QRectF &rect, Mark mark,
               AlarmState state = AlarmState::Acknowledged);
/// The shape alone, for where there is nothing of that mark to show.
void drawEmptyBadge(QPainter &painter, const QRectF &rect, Mark mark, const QColor &colour);
QIcon badgeIcon(Mark mark);

inline void drawBadge(QPainter &painter, const QRectF &rect, AlarmClass alarmClass,
                      AlarmState state = AlarmState::Acknowledged)
{
    drawBadge(painter, rect, markOf(alarmClass), state);
}

inline QIcon badgeIcon(AlarmClass alarmClass)
{
    return badgeIcon(markOf(alarmClass));
}
