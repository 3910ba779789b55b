#include "ui/alerts/tones.h"

#include <cmath>
#include <numbers>

namespace {

struct Note
{
    double hertz = 0; ///< 0 for a rest
    Millis length{};
};

QList<Note> notesOf(AlarmClass alarmClass)
{
    switch (alarmClass) {
    case AlarmClass::Shutdown:
        return {{988, 180ms}, {740, 180ms}, {988, 180ms}, {740, 180ms}, {988, 180ms}, {740, 180ms}};
    case AlarmClass::TripStop:
        return {{880, 140ms}, {0, 60ms}, {880, 140ms}, {0, 60ms}, {880, 140ms}, {587, 500ms}};
    case AlarmClass::Trip:
        return {{784, 200ms}, {0, 120ms}, {784, 200ms}, {0, 120ms}, {784, 200ms}};
    case AlarmClass::Warning:
        return {{523, 250ms}, {659, 400ms}};
    case AlarmClass::Fault:
        break;
    }
    return {{440, 600ms}};
}

} // namespace

QByteArray Tones::samples(AlarmClass alarmClass)
{
    constexpr double loudness = 0.55 * 32767;
    constexpr double fadeSamples = 200; // An abrupt edge clicks
    QList<qint16> samples;
    for (const Note &note : notesOf(alarmClass)) {
        const int count = qRound(toSeconds(note.length) * samplesPerSecond);
        for (int i = 0; i < count; ++i) {
            const double phase = 2 * std::numbers::pi * note.hertz * i / samplesPerSecond;
            const double envelope = std::min(1.0, std::min(i, count - i) / fadeSamples);
            samples << qint16(loudness * envelope * (std::sin(phase) + std::sin(3 * phase) / 3));
        }
    }
    return {reinterpret_cast<const char *>(samples.constData()), 2 * samples.size()};
}

Millis Tones::period(AlarmClass alarmClass)
{
    if (alarmClass <= AlarmClass::TripStop)
        return 1600ms;
    return alarmClass == AlarmClass::Trip ? 2500ms : 4s;
}
