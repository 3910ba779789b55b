#pragma once

#include "alarm.h"

#include <QIcon>
#include <QPainter>

/// Each class has its own shape, so that colour is never the only sign. An unacknowledged badge
/// flashes at 1 Hz, by having its widget repaint that spot. A cleared one is hollow, and a shelved
/// one grey.
void drawBadge(QPainter &painter, const QRectF &rect, AlarmClass alarmClass,
               AlarmState state = AlarmState::Acknowledged);
QIcon badgeIcon(AlarmClass alarmClass);
