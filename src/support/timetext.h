#pragma once

#include "support/clock.h"

#include <QString>

/// In one unit, rounded down: "45 s", "12 min".
QString ageText(Millis age);
/// In two units at most: "1 h 5 min".
QString durationText(Millis duration);
/// Local date and time, to the second.
QString timeText(Utc time);
/// ISO 8601 in local time, to the millisecond, with its offset.
QString isoText(Utc time);
/// ISO 8601 in UTC, for JSON.
QString utcText(Utc time);
