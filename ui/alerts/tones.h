#pragma once

#include "profile/point.h"
#include "support/clock.h"

namespace Tones {

constexpr int samplesPerSecond = 22050;

/// One round of the horn as 16-bit mono samples. Classes differ in pitch and in rhythm, so that
/// they can be told apart on a poor loudspeaker.
QByteArray samples(AlarmClass alarmClass);
/// From the start of one round to the next.
Millis period(AlarmClass alarmClass);

} // namespace Tones
