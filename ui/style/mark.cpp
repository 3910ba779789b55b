#include "mark.h"

Mark markOf(AlarmClass alarmClass)
{
    switch (alarmClass) {
    case AlarmClass::Shutdown:
    case AlarmClass::TripStop:
        return Mark::Critical;
    case AlarmClass::Trip:
        return Mark::High;
    case AlarmClass::Warning:
        return Mark::Warning;
    case AlarmClass::Fault:
        break;
    }
    return Mark::Blind;
}

QColor colourOf(Mark mark)
{
    switch (mark) {
    case Mark::Critical:
        return 0xC62828;
    case Mark::High:
        return 0xF57C00;
    case Mark::Warning:
        return 0xFFD600;
    case Mark::Blind:
        break;
    }
    return 0x8E24AA;
}

QColor inkOn(Mark mark)
{
    return mark == Mark::High || mark == Mark::Warning ? Qt::black : Qt::white;
}
